import { anyone } from "@/lib/auth/access";
import { Inspection, InspectRequest, inspectToken } from "@/lib/accounts/inspect";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/auth/inspect", {
  POST: route({
    summary: "Explain why a token is accepted or refused",
    access: anyone,
    body: InspectRequest,
    response: { status: 200, schema: Inspection },
    run: ({ body, request }) => inspectToken(body.token, request),
  }),
});
