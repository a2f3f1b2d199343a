export interface FieldProblem {
  field: string;
  message: string;
  /** In an imported file. */
  row?: number | null;
  code?: string;
}

interface Problem {
  code?: unknown;
  detail?: unknown;
  errors?: unknown;
  request_id?: unknown;
}

/** A failed request, with the fields of the API's `application/problem+json` answer. */
export class ApiError extends Error {
  override readonly name = "ApiError";
  /** 0 when no answer came. */
  readonly status: number;
  readonly code: string;
  readonly detail: string;
  readonly errors: FieldProblem[];
  readonly request_id: string | undefined;

  constructor(status: number, problem: Problem, options?: ErrorOptions) {
    const detail =
      text(problem.detail) ?? `The server answered with status ${status}. Try again in a moment.`;
    super(detail, options);
    this.status = status;
    this.code = text(problem.code) ?? "unexpected_response";
    this.detail = detail;
    this.errors = Array.isArray(problem.errors) ? problem.errors.filter(isFieldProblem) : [];
    this.request_id = text(problem.request_id);
  }

  /** A proxy in front of the API may answer with HTML or nothing, so any body is accepted. */
  static async from(response: Response): Promise<ApiError> {
    const problem = (await response.json().catch(() => null)) as Problem | null;
    return new ApiError(response.status, problem ?? {});
  }
}

/** The same refusal, as one that a form shows beside `field`. */
export function fieldError(cause: ApiError, field: string, message: string): ApiError {
  const problem = { code: "invalid_input", detail: message, errors: [{ field, message }] };
  return new ApiError(cause.status, problem, { cause });
}

/** Faults of the server that come before a write begins. */
const NOTHING_STORED = ["keys_unavailable", "import_busy"];

/** Whether a write that failed this way may still have been stored: its answer was lost, garbled or a 5xx. */
export function mayHaveBeenStored({ status, code }: ApiError): boolean {
  if (status >= 500) return !NOTHING_STORED.includes(code);
  return code === "unreachable" || (status >= 200 && status < 300);
}

function text(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}

function isFieldProblem(value: Partial<FieldProblem> | null): value is FieldProblem {
  return typeof value?.field === "string" && typeof value.message === "string";
}
