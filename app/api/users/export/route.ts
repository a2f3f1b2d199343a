import { user } from "@/lib/auth/access";
import { endpoint } from "@/lib/compose/endpoint";
import { route } from "@/lib/http/route";
import { exportPersonalData, withPersonalDataSchema } from "@/lib/compose/export";

export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("/users/export", {
  GET: withPersonalDataSchema(
    route({
      summary: "Download everything that is held about you",
      access: user,
      response: { status: 200, contentTypes: ["application/json"] },
      run: ({ caller }) => exportPersonalData(caller.userDid),
    }),
  ),
});
