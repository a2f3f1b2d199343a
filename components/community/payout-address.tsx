import type { ReactNode } from "react";
import { getAddress } from "viem";
import { ShortId } from "../ui/copy";

/** A claim's address is stored in lower case, and shown in the mixed case in which its owner's wallet shows it. */
export function PayoutAddress({ value }: { value: string }): ReactNode {
  return <ShortId value={getAddress(value)} what="payout address" />;
}
