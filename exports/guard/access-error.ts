/** A request was not let in. `code` is stable, and `message` says why. Neither holds the token. */
export class AccessError extends Error {
  override readonly name = "AccessError";
  /** 403 for a refusal, 429 past the rate limit, 400 for a mistaken rule, and 503 when there is no telling. */
  readonly status: number;
  readonly code: string;
  /** Those to answer with: the problem's `content-type`, and the server's `retry-after` if it gave one. */
  readonly headers: Record<string, string>;
  readonly #requestId: string | undefined;

  constructor(
    status: number,
    code: string,
    detail: string,
    options: { cause?: unknown; requestId?: string; retryAfter?: string | null } = {},
  ) {
    super(detail, options);
    this.status = status;
    this.code = code;
    this.#requestId = options.requestId;
    this.headers = { "content-type": "application/problem+json", "cache-control": "no-store" };
    if (options.retryAfter) this.headers["retry-after"] = options.retryAfter;
  }

  /** The body to answer with. `request_id` finds a refusal in the server's log. */
  toJSON(): { type: string; status: number; code: string; detail: string; request_id?: string } {
    const { status, code, message: detail } = this;
    return { type: "about:blank", status, code, detail, request_id: this.#requestId };
  }

  /** The whole answer. Hono looks for a method of this name on a thrown error. */
  getResponse(): Response {
    return new Response(JSON.stringify(this), { status: this.status, headers: this.headers });
  }
}
