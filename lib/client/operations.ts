import type { paths } from "./openapi.gen";

export type Method = "get" | "post" | "put" | "delete";

type Json<T> = { content: { "application/json": T } };
type Success<Op> = Op extends { responses: infer All } ? All[keyof All & (200 | 201 | 204)] : never;

/** What an operation answers with: its JSON, or nothing. */
export type Result<M extends Method, P extends keyof paths> =
  Success<paths[P][M]> extends Json<infer Body> ? Body : undefined;

/** The paths that answer this method with JSON or with nothing. */
export type Path<M extends Method> = {
  [P in keyof paths]: paths[P][M] extends { responses: unknown }
    ? Success<paths[P][M]> extends Json<unknown> | { content?: never }
      ? P
      : never
    : never;
}[keyof paths];

export type ListPath = {
  [P in Path<"get">]: "cursor" extends keyof NonNullable<paths[P]["get"]["parameters"]["query"]> ? P : never;
}[Path<"get">];

export type Item<P extends ListPath> =
  Result<"get", P> extends (infer One)[] | { locations: (infer One)[] } ? One : never;

type Options<Op> = { headers?: Record<string, string>; signal?: AbortSignal } & (Op extends {
  parameters: infer Given;
}
  ? Pick<Given, keyof Given & ("path" | "query")>
  : never) &
  (Op extends { requestBody: Json<infer Body> }
    ? { body: Body }
    : { body?: Op extends { requestBody?: Json<infer Body> } ? Body : never });

/** The options may be left out when the operation requires none of them. */
export type Arguments<M extends Method, P extends keyof paths> =
  Record<never, never> extends Options<paths[P][M]>
    ? [options?: Options<paths[P][M]>]
    : [options: Options<paths[P][M]>];
