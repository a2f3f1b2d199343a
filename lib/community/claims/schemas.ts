import { isAddress, zeroAddress } from "viem";
import { z } from "zod";
import { flag, optional, serialId, timestamp, uuid } from "@/lib/platform/fields";
import { payeeOf } from "./payment-link";

const WITHHELD = "Empty when a caller without events:read records a payment.";

export const Claim = z
  .object({
    id: z.int(),
    event: z.uuid(),
    title: z.string().describe("The event's."),
    amount: z.int().describe("Whole tokens."),
    user_id: z.string().describe(WITHHELD),
    address: z.string().describe(`Where to pay, in lower case. ${WITHHELD}`),
    paid: z.boolean(),
    tx_hash: z.string().nullable(),
    created_at: timestamp,
    paid_at: timestamp.nullable(),
  })
  .meta({ id: "Claim" });
export type Claim = z.infer<typeof Claim>;

export const CodeOffer = z
  .object({ title: z.string(), description: z.string(), amount: z.int(), expiration: z.int() })
  .meta({ id: "CodeOffer" });
export type CodeOffer = z.infer<typeof CodeOffer>;

const EXAMPLE_CODE = "3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b";

const bareAddress = z
  .string()
  // Anything else stops here, because viem keeps each text that it is asked about in a cache.
  .regex(/^0x[\da-fA-F]{40}$/, {
    error: "Must be a wallet address: 0x and 40 hexadecimal digits.",
    abort: true,
  })
  // Mixed case is a checksum (EIP-55). A payment to a mistyped address is lost for good.
  .refine((value) => !/[a-f]/.test(value) || isAddress(value), "Has a typo: its checksum does not match.")
  .refine((value) => value !== zeroAddress, "Is the zero address, which nobody owns.")
  .toLowerCase();

const address = z
  .string()
  .trim()
  .transform(payeeOf)
  .pipe(bareAddress)
  .describe("0x and 40 hexadecimal digits, or an `ethereum:` link (EIP-681) to them that calls no function.");

export const CodeLookup = z.object({ code: uuid }).meta({ example: { code: EXAMPLE_CODE } });

export const NewClaim = z
  .object({ code: uuid, address })
  .meta({ id: "NewClaim", example: { code: EXAMPLE_CODE, address: `0x${"12".repeat(20)}` } });
export type NewClaim = z.infer<typeof NewClaim>;

const txHash = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^0x[\da-f]{64}$/, "Must be a transaction hash: 0x and 64 hexadecimal digits.");
const EXAMPLE_HASH = `0x${"ab".repeat(32)}`;

export const Payment = z
  .object({ id: serialId, tx_hash: txHash })
  .meta({ id: "Payment", example: { id: 1, tx_hash: EXAMPLE_HASH } });

const HOW_MANY = "Must name 1 to 1,000 claims.";

export const Payments = z
  .object({ ids: z.array(serialId).min(1, HOW_MANY).max(1000, HOW_MANY), tx_hash: txHash })
  .meta({ id: "Payments", example: { ids: [1, 2], tx_hash: EXAMPLE_HASH } });
export type Payments = z.infer<typeof Payments>;

export const ClaimId = z.object({ id: serialId });

// Not blank, or a script with an unset variable would take back any payment.
export const WrongPayment = z.object({
  tx_hash: txHash.optional().describe("The hash to take back. 409 if the claim has another."),
});

export const ClaimFilter = z.object({
  event: optional(uuid),
  paid: optional(flag),
  tx_hash: optional(txHash).describe("Only those that this transaction paid."),
});
export type ClaimFilter = z.infer<typeof ClaimFilter>;
