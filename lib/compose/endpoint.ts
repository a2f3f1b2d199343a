import { endpointsWith } from "@/lib/http/endpoint";
import { inCallersDialect, refusalInCallersDialect } from "./sfluv-dialect";
import { sweepIfDue } from "./sweep";

/** Declares a path's routes. Each file in app/api calls it once. */
export const endpoint = endpointsWith({
  onRequest: sweepIfDue,
  adapt: inCallersDialect,
  adaptRefusal: refusalInCallersDialect,
});
