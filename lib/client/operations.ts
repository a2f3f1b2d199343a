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

/** A form or a URL holds only text. The API reads numbers and filters from it, and explains what it can't read. */
type AsTyped<Given> = {
  [Part in keyof Given]: Part extends "query"
    ? OrText<Given[Part], never>
    : Part extends "path" | "body"
      ? OrText<Given[Part], number>
      : Given[Part];
};
type OrText<Fields, Kind> = {
  [F in keyof Fields]: Fields[F] | ([Kind] extends [Fields[F]] ? string : never);
};

/** The options may be left out when the operation requires none of them. */
type Optional<Given> = Record<never, never> extends Given ? [options?: Given] : [options: Given];

export type Arguments<M extends Method, P extends keyof paths, Text extends boolean = false> = Optional<
  Text extends true ? AsTyped<Options<paths[P][M]>> : Options<paths[P][M]>
>;

type Call<M extends Method, Text extends boolean> = <P extends Path<M>>(
  path: P,
  ...options: Arguments<M, P, Text>
) => Promise<Result<M, P>>;

/** Each method throws an `ApiError` for any status but 2xx. */
export interface Operations<Text extends boolean = false> {
  get: Call<"get", Text>;
  post: Call<"post", Text>;
  put: Call<"put", Text>;
  delete: Call<"delete", Text>;
  /** The records on every page of a list. */
  list<P extends ListPath>(path: P, ...options: Arguments<"get", P, Text>): Promise<Item<P>[]>;
  /** For a body that is not JSON: an import, an export or the metrics. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
}
