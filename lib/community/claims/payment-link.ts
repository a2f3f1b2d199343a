import type { z } from "zod";

/** EIP-681: `ethereum:[pay-]target[@chain][/function][?parameters]`. Some wallets write the chain in hexadecimal. */
const LINK = /^ethereum:(?:pay-)?([^@/?]*)(?:@(?:\d+|0x[\da-f]{1,16}))?(\/[^?]*)?(?:\?(.*))?$/is;

/** Links that predate the standard describe a call in these. */
const CALL_PARAMETERS = /(^|&)(function|data|address)=/i;

/** The target of an `ethereum:` link, or any other text as it is. */
export function payeeOf(text: string, context: z.RefinementCtx): string {
  const [, target = text, call, parameters = ""] = LINK.exec(text) ?? [];
  if (call || CALL_PARAMETERS.test(parameters)) {
    context.addIssue(
      "Is a link to a token's contract, not to a wallet. Paste the wallet's own address instead.",
    );
  }
  return target;
}
