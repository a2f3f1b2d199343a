import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { exportPersonalData, PersonalData } from "@/lib/compose/export";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users/export", {
  GET: route({
    summary: "Download everything that is held about you",
    access: user,
    response: { status: 200, schema: PersonalData, contentTypes: ["application/json"] },
    run: ({ caller }) => exportPersonalData(caller.userDid),
  }),
});
