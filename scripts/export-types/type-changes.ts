// Assignability alone would miss a removed optional field and a narrowed result, so this walks both types.
import ts from "typescript";
import { pathsOf, type Surface } from "./read";

/** Whether a program supplies the value or receives it. A type that it only names may be either. */
type Side = "input" | "output" | "named";

const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
const isOptional = (field: ts.Symbol): boolean => Boolean(field.flags & ts.SymbolFlags.Optional);
const isAny = (type: ts.Type): boolean => Boolean(type.flags & ts.TypeFlags.Any);
const hasFields = (type: ts.Type): boolean =>
  Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));

/** What `current` removes or changes of `released`, a line each. Additions are not listed. */
export function typeChanges(program: ts.Program, released: Surface, current: Surface): string[] {
  const checker = program.getTypeChecker();
  const compared = new Map<ts.Type, { now: ts.Type; side: Side; changes: string[] }[]>();

  /** Each change begins with its place within the type. */
  function compare(at: string, was: ts.Type, now: ts.Type | undefined, side: Side): string[] {
    if (!now) return [`${at}: removed`];
    if (was === now) return [];
    // Each file declares its own type parameters, so two of them are compared by what they allow.
    if (was.isTypeParameter() && now.isTypeParameter()) {
      const [bound, boundNow] = [was, now].map((one) => one.getConstraint() ?? checker.getUnknownType());
      return compare(at, bound as ts.Type, boundNow, side);
    }
    let pair = compared.get(was)?.find((one) => one.now === now && one.side === side);
    if (!pair) {
      // Noted before it is compared, since a type may contain itself.
      pair = { now, side, changes: [] };
      compared.set(was, [...(compared.get(was) ?? []), pair]);
      pair.changes = isAny(was) || isAny(now) ? [": changed to or from any"] : unionChanges(was, now, side);
    }
    return pair.changes.map((change) => at + change);
  }

  function unionChanges(was: ts.Type, now: ts.Type, side: Side): string[] {
    const lost = membersOf(was).flatMap((old) => {
      const tries = membersOf(now)
        .filter((next) => hasFields(old) && hasFields(next))
        .map((next) => objectChanges(old, next, side));
      const closest = tries.sort((a, b) => a.length - b.length)[0];
      if (closest) return closest;
      // A result may stop being undefined: that is an optional field which is now always there.
      const kept =
        checker.isTypeAssignableTo(old, now) || (side !== "input" && old.flags & ts.TypeFlags.Undefined);
      return kept ? [] : [`: no longer allows ${checker.typeToString(old)}`];
    });
    if (side !== "output") return lost;
    // A list of names, such as error codes, may grow.
    const isKnown = (next: ts.Type): boolean =>
      checker.isTypeAssignableTo(next, was) ||
      membersOf(was).some(
        (old) =>
          (old.isStringLiteral() && next.isStringLiteral()) ||
          (hasFields(old) && hasFields(next) && objectChanges(old, next, side).length === 0),
      );
    const gained = lost.length > 0 ? [] : membersOf(now).filter((next) => !isKnown(next));
    return [...lost, ...gained.map((next) => `: may now be ${checker.typeToString(next)}`)];
  }

  function objectChanges(was: ts.Type, now: ts.Type, side: Side): string[] {
    if (was === now) return [];
    // Playwright's own type around our fixtures, which are what a test receives.
    const [fixtures, fixturesNow] = [was, now].map((type) =>
      type.aliasSymbol?.name === "Fixtures" ? type.aliasTypeArguments?.[0] : undefined,
    );
    if (fixtures && fixturesNow) return compare("", fixtures, fixturesNow, "output");
    const [old, next] = [was as ts.TypeReference, now as ts.TypeReference];
    // The same generic type on both sides, such as an array or a promise.
    if (old.target && old.target === next.target && old.typeArguments?.length) {
      return checker
        .getTypeArguments(old)
        .flatMap((one, n) => compare("", one, checker.getTypeArguments(next)[n], side));
    }
    const [before, after] = [was, now].map((type) => type.getStringIndexType());
    return [
      ...fieldChanges(was, now, side),
      ...(before ? compare(".*", before, after, side) : []),
      ...[ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
        checker
          .getSignaturesOfType(was, kind)
          .flatMap((one, n) => signatureChanges(one, checker.getSignaturesOfType(now, kind)[n], side)),
      ),
    ];
  }

  function fieldChanges(was: ts.Type, now: ts.Type, side: Side): string[] {
    const changed = was.getProperties().flatMap((old) => {
      // No program can reach a private field.
      if (old.name.startsWith("#")) return [];
      const [at, next] = [`.${old.name}`, now.getProperty(old.name)];
      if (next && side === "output" && !isOptional(old) && isOptional(next)) return [`${at}: now optional`];
      return compare(at, checker.getTypeOfSymbol(old), next && checker.getTypeOfSymbol(next), side);
    });
    const demanded = now.getProperties().filter((next) => {
      const old = was.getProperty(next.name);
      return side === "input" && !isOptional(next) && (!old || isOptional(old));
    });
    return [...changed, ...demanded.map(({ name }) => `.${name}: now required`)];
  }

  function parametersOf(signature: ts.Signature): { type: ts.Type; required: boolean }[] {
    return signature.parameters.flatMap((parameter) => {
      const type = checker.getTypeOfSymbol(parameter);
      const declared = parameter.valueDeclaration as ts.ParameterDeclaration;
      if (!declared.dotDotDotToken || !checker.isTupleType(type)) {
        // A parameter with a default takes `undefined` too, though its type leaves that out.
        if (declared.initializer) {
          return [{ type: checker.getNullableType(type, ts.TypeFlags.Undefined), required: false }];
        }
        return [{ type, required: !declared.dotDotDotToken && !checker.isOptionalParameter(declared) }];
      }
      const tuple = type as ts.TupleTypeReference;
      return checker
        .getTypeArguments(tuple)
        .map((one, n) => ({ type: one, required: n < tuple.target.minLength }));
    });
  }

  function signatureChanges(was: ts.Signature, now: ts.Signature | undefined, side: Side): string[] {
    if (!now) return ["(): removed"];
    // The client's methods are compared path by path, as `calls`.
    if (pathsOf(was).length > 0) return [];
    // In a callback, the program receives the parameters and supplies the result.
    const [given, result] =
      side === "input" ? (["output", "input"] as const) : (["input", "output"] as const);
    const [before, after] = [parametersOf(was), parametersOf(now)];
    return [
      ...before.flatMap(({ type }, n) => compare(`(${n + 1})`, type, after[n]?.type, given)),
      ...after.flatMap(({ required }, n) =>
        given === "input" && required && !before[n]?.required ? [`(${n + 1}): now required`] : [],
      ),
      ...compare("()", was.getReturnType(), now.getReturnType(), result),
    ];
  }

  return [...released].flatMap(([name, was]) =>
    compare(name, was, current.get(name), name.startsWith("type ") ? "named" : "output"),
  );
}
