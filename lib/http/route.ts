import type { z } from "zod";
import type { Access } from "@/lib/auth/access";
import type { Caller } from "@/lib/auth/caller";
import type { Position } from "@/lib/platform/db/paging";
import type { ProblemCode } from "@/lib/platform/problem";
import { declaredFieldsOf } from "./declared-fields";

type Shape = z.ZodObject | undefined;
type Parsed<S> = S extends z.ZodType ? z.output<S> : undefined;

/** A route's result, when it needs more than a body. */
export class Reply<Body> {
  constructor(
    readonly body: Body,
    readonly extras: { headers?: Record<string, string>; next?: Position | undefined },
  ) {}
}

export const toReply = (result: unknown): Reply<unknown> =>
  result instanceof Reply ? result : new Reply(result, {});

/** A body that is not JSON. Its Reply sets the Content-Type, if that is not the first one declared. */
export type RawBody = string | ReadableStream<Uint8Array>;

type Result<Response> = Response extends { contentTypes: string[] }
  ? Reply<RawBody>
  : Response extends { schema: z.ZodType }
    ? z.output<Response["schema"]> | Reply<z.output<Response["schema"]>>
    : undefined | Reply<undefined> | Awaited<Promise<void>>;

interface ResponseRule {
  status: number;
  /** For a JSON body. */
  schema?: z.ZodType;
  /** For a body that `run` writes itself. A `schema` beside it only describes that body in the reference. */
  contentTypes?: string[];
  /** Header names, with what each holds. */
  headers?: Record<string, string>;
}

interface Declaration<
  C extends Caller,
  P extends Shape,
  Q extends Shape,
  B extends Shape,
  R extends ResponseRule,
> {
  summary: string;
  description?: string;
  /** Required, so that no route is open by accident. */
  access: Access<C>;
  /**
   * `revocation` takes access away. Its caller is checked on the `access` pool, and has an allowance and slots for this
   * route alone, which a thief can't use up from another session. `check` takes no slot, and `bulk` waits in the
   * imports' queue instead.
   */
  priority?: "revocation" | "check" | "bulk";
  params?: P;
  query?: Q;
  /** Optional request headers that `run` reads, with what each holds. */
  headers?: Record<string, string>;
  body?: B;
  /** The media types of a file that `run` reads from the request itself. */
  upload?: string[];
  /** A file that works, for the reference, in each type that can be shown. */
  samples?: Record<string, unknown>;
  response: R;
  /** What `run` itself can refuse with. The rest follow from the access rule and the inputs. */
  errors?: ProblemCode[];
  /** For an answer that is the same for everyone: something cheap to read that changes whenever the answer would. */
  version?(query: Parsed<Q>): Promise<string | undefined>;
  run(input: {
    caller: C;
    params: Parsed<P>;
    query: Parsed<Q>;
    body: Parsed<B>;
    request: Request;
  }): Result<R> | Promise<Result<R>>;
}

export interface Route extends Omit<
  Declaration<Caller, Shape, Shape, Shape, ResponseRule>,
  "run" | "version"
> {
  version?(query: unknown): Promise<string | undefined>;
  run(input: { caller: Caller; params: unknown; query: unknown; body: unknown; request: Request }): unknown;
}

/** Declares one method of one path. Its access rule and schemas give `run` its types, and only declared fields leave. */
export function route<
  C extends Caller,
  R extends ResponseRule,
  P extends Shape = undefined,
  Q extends Shape = undefined,
  B extends Shape = undefined,
>(declaration: Declaration<C, P, Q, B, R>): Route {
  const { schema, contentTypes } = declaration.response;
  if (!schema || contentTypes) return declaration;
  const keepDeclared = declaredFieldsOf(schema);
  return {
    ...declaration,
    async run(input) {
      const { body, extras } = toReply(await (declaration as Route).run(input));
      return new Reply(keepDeclared(body), extras);
    },
  };
}
