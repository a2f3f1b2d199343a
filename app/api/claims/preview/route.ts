import { user } from "@/lib/auth/access";
import { previewCode } from "@/lib/community/claims/claiming";
import { CodeLookup, CodeOffer } from "@/lib/community/claims/schemas";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/claims/preview", {
  POST: route({
    summary: "See what a code is worth, without claiming it",
    description: "A POST, so that the code stays out of URLs and logs.",
    access: user,
    body: CodeLookup,
    response: { status: 200, schema: CodeOffer },
    errors: ["not_found", "code_claimed", "already_claimed", "event_expired"],
    run: ({ caller, body }) => previewCode(caller, body.code),
  }),
});
