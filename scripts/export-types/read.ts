import ts from "typescript";
import { inPackage } from "@/server/package-root";

/** An export's declarations or source. `path` need not exist, and only says where its imports start from. */
export interface Module {
  path: string;
  text: string;
}

/** What a program can import from a module, and call on its client, by name. */
export type Surface = Map<string, ts.Type>;

/** The paths for which a method like `client.get` is generic, or none for any other signature. */
export function pathsOf({ typeParameters = [] }: ts.Signature): string[] {
  const bound = typeParameters.length === 1 ? typeParameters[0]?.getConstraint() : undefined;
  const members = bound?.isUnion() ? bound.types : [];
  return members.every((one) => one.isStringLiteral()) ? members.map((one) => one.value) : [];
}

const parsed = new Map<string, ts.SourceFile | undefined>();

function compile(modules: Module[]): ts.Program {
  const { config } = ts.readConfigFile(inPackage("tsconfig.json"), ts.sys.readFile) as {
    config: { compilerOptions: object };
  };
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inPackage());
  const settings = { ...options, pathsBasePath: inPackage(), incremental: false, skipLibCheck: false };
  const host = ts.createCompilerHost(settings);
  const fromDisk = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    const given = modules.find((one) => ts.sys.resolvePath(one.path) === ts.sys.resolvePath(path));
    if (given) return ts.createSourceFile(path, given.text, version);
    if (!parsed.has(path)) parsed.set(path, fromDisk(path, version));
    return parsed.get(path);
  };
  return ts.createProgram(
    modules.map(({ path }) => path),
    settings,
    host,
  );
}

function surfaceOf(program: ts.Program, { path }: Module): Surface {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${path} exports nothing.`);
  const surface: Surface = new Map();
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    if (symbol.flags & ts.SymbolFlags.Value && !isTypeOnly)
      surface.set(exported.name, checker.getTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Type)
      surface.set(`type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol));
  }
  return surface;
}

/** Only the compiler can instantiate a generic method, so this has it do so for each of the client's paths. */
function withCalls(program: ts.Program, module: Module): Module {
  const checker = program.getTypeChecker();
  const methods = surfaceOf(program, module).get("type Client")?.getProperties() ?? [];
  const calls = methods.flatMap((method) =>
    checker
      .getTypeOfSymbol(method)
      .getCallSignatures()
      .flatMap(pathsOf)
      .map((path) => `"${method.name} ${path}": typeof aClient.${method.name}<"${path}">`),
  );
  if (calls.length === 0) return module;
  const added = `declare const aClient: Client; export declare const calls: { ${calls.join("; ")} };`;
  return { ...module, text: `${module.text}\n${added}` };
}

/** Reads the modules in one program, so that their types can be compared. */
export function readSurfaces(modules: Module[]): { program: ts.Program; surfaces: Surface[] } {
  const plain = compile(modules);
  const program = compile(modules.map((module) => withCalls(plain, module)));
  return { program, surfaces: modules.map((module) => surfaceOf(program, module)) };
}
