import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";

export function ReviewBadge({ approval }: { approval: boolean | null }): ReactNode {
  if (approval === null) return <Badge tone="warning">In review</Badge>;
  return approval ? <Badge tone="success">Approved</Badge> : <Badge tone="danger">Rejected</Badge>;
}
