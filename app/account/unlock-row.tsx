import { useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { unlock } from "@/components/session/passkeys";
import { Button } from "@/components/ui/button";
import { QueryView } from "@/components/ui/query-view";
import { useToast } from "@/components/ui/toast";
import { useWrite } from "@/components/ui/use-write";

/** For staff who have no console to unlock in. */
export function UnlockRow(): ReactNode {
  const { api } = useApp();
  const queries = useQueryClient();
  const toast = useToast();
  const state = useQuery({ queryKey: ["passkeys", "lock"], queryFn: () => api.get("/auth/unlock") });
  const toggle = useWrite<unknown, boolean>((locked) => (locked ? unlock(api) : api.post("/auth/lock")), {
    onSuccess: () => queries.invalidateQueries(),
    onError: (error) => toast(error),
  });
  return (
    <QueryView query={state}>
      {({ locked }) => (
        <div className="flex items-center gap-3 border-b px-4 py-3 sm:px-5">
          <p className="flex-1">
            {locked ? "Your roles are locked in this browser." : "Unlocked with your passkey."}
          </p>
          <Button size="sm" busy={toggle.isPending} onClick={() => toggle.mutate(locked)}>
            {locked ? "Unlock" : "Lock"}
          </Button>
        </div>
      )}
    </QueryView>
  );
}
