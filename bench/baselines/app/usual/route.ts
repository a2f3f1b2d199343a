import { verifyAccessToken } from "@privy-io/node";
import { db } from "@/lib/platform/db/client";
import { toFullLocation } from "@/lib/community/locations/rows";
import { toUser } from "@/lib/accounts/users/rows";

/** GET /users as it is usually written. It has no revocation, rate limit, log or metrics. */
export async function GET(request: Request): Promise<Response> {
  const { user_id } = await verifyAccessToken({
    access_token: request.headers.get("access-token") ?? "",
    app_id: process.env.PRIVY_APP_ID ?? "",
    verification_key: process.env.PRIVY_VKEY ?? "",
  });
  const row = await db().user.findUniqueOrThrow({
    where: { id: user_id },
    include: {
      wallets: { select: { eoa_address: true, chain_type: true, kind: true } },
      smart_wallets: { select: { address: true, type: true } },
      locations: true,
    },
  });
  return Response.json({
    user: toUser({ ...row, scopes: [] }),
    wallets: row.wallets,
    smart_wallets: row.smart_wallets,
    locations: row.locations.map(toFullLocation),
  });
}
