import { z } from "zod";
import { clearable, integer, MAX_INT, MAX_LENGTH, requiredText, text } from "@/lib/platform/fields";

export const NamedWallet = z
  .object({
    id: z.int(),
    owner: z.string(),
    name: z.string(),
    is_eoa: z.boolean(),
    is_redeemer: z.boolean().describe("Always false."),
    is_minter: z.boolean().describe("Always false."),
    eoa_address: z.string(),
    smart_address: z.string().nullable(),
    smart_index: z.int().nullable(),
    verified: z
      .boolean()
      .describe("Whether Privy vouches for each of its addresses. If not, anyone may hold them."),
  })
  .meta({ id: "NamedWallet" });
export type NamedWallet = z.infer<typeof NamedWallet>;

export const NewWallet = z
  .object({
    name: clearable(text(MAX_LENGTH.name)),
    is_eoa: z.boolean().default(false),
    eoa_address: requiredText(MAX_LENGTH.name),
    smart_address: text(MAX_LENGTH.name).nullish(),
    smart_index: integer(0, MAX_INT).nullish(),
  })
  .meta({ id: "NewWallet", example: { name: "Main", is_eoa: true, eoa_address: `0x${"ab".repeat(20)}` } });
export type NewWallet = z.infer<typeof NewWallet>;

export const WalletName = z
  .object({ id: integer(0, MAX_INT), name: text(MAX_LENGTH.name) })
  .meta({ id: "WalletName", example: { id: 1, name: "Savings" } });
export type WalletName = z.infer<typeof WalletName>;
