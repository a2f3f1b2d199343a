import type { UseQueryResult } from "@tanstack/react-query";
import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { RetryButton } from "@/components/ui/query-view";

/** Stands where a member's wallet will be. */
export function WalletCreation({ creation }: { creation: UseQueryResult<unknown> }): ReactNode {
  if (!creation.error) {
    return (
      <p className="flex items-center gap-2 py-1 text-muted">
        <LoaderCircle className="size-4 motion-safe:animate-spin" /> Getting your wallet ready
      </p>
    );
  }
  return (
    <Alert tone="warning" action={<RetryButton query={creation} />}>
      Your wallet could not be set up. {creation.error.message}
    </Alert>
  );
}
