import { sql } from "@/lib/platform/db/query";
import type { Feature } from "@/lib/platform/feature";

export const wallets: Feature = {
  paths: { "Your account": ["/wallets"] },
  tables: ["named_wallets"],
  errors: { wallet_limit: 409 },
  export: {
    named_wallets: {
      about: "Those that they listed themselves.",
      rows: (did) => sql`
        SELECT id, name, is_eoa, eoa_address, smart_address, smart_index FROM named_wallets WHERE user_id = ${did} ORDER BY id`,
    },
  },
  erase: (tx, { did }) => tx.namedWallet.deleteMany({ where: { user_id: did } }),
};
