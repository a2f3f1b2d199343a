import { useQuery, useQueryClient } from "@tanstack/react-query";
import { Fingerprint, Lock, LockOpen, ShieldAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { AddPasskeyButton } from "@/components/add-passkey";
import { useApp } from "@/components/session/app-provider";
import { unlock } from "@/components/session/passkeys";
import { ErrorAlert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { MessagePage, PAGE_WIDTH } from "@/components/ui/page";
import { QueryView } from "@/components/ui/query-view";
import { useToast } from "@/components/ui/toast";
import { useWrite } from "@/components/ui/use-write";
import type { LockState } from "@/lib/client/openapi.gen";
import { CONSOLE_KEY, LOCK_KEY } from "./data";

/** Asks for the passkey while the viewer's roles are locked. It guards nothing: the API does that. */
export function LockGate({ hasPasskey, children }: { hasPasskey: boolean; children: ReactNode }): ReactNode {
  const { api } = useApp();
  const queries = useQueryClient();
  const toast = useToast();
  const state = useQuery({
    queryKey: [...LOCK_KEY, hasPasskey],
    queryFn: () => api.get("/auth/unlock"),
    gcTime: 0,
  });
  const open = state.data?.locked === false;
  // An unlock that runs out only hides the pages, so that what was typed is still there after the next one.
  const [mounted, setMounted] = useState(false);
  if (open && !mounted) setMounted(true);

  const lock = useWrite(() => api.post("/auth/lock"), {
    onError: (error) => toast(error),
    onSuccess() {
      queries.setQueriesData<LockState>({ queryKey: LOCK_KEY }, (old) => old && { ...old, locked: true });
      setMounted(false);
      queries.removeQueries({ queryKey: CONSOLE_KEY });
    },
  });
  const lockButton = (
    <Button size="sm" icon={<Lock />} busy={lock.isPending} onClick={() => lock.mutate()}>
      Lock
    </Button>
  );

  return (
    <>
      {!state.data && <h1 className="sr-only">Opening the console</h1>}
      {!open && <QueryView query={state}>{() => (hasPasskey ? <Locked /> : <PasskeyRequired />)}</QueryView>}
      <div hidden={!open}>
        {hasPasskey ? (
          <Strip icon={<LockOpen className="text-success" />} action={lockButton}>
            Unlocked with your passkey.
          </Strip>
        ) : (
          <Strip icon={<ShieldAlert className="text-warning" />} action={<AddPasskeyButton size="sm" />}>
            You have no passkey, so anyone who copies your token can do all that you can.
          </Strip>
        )}
        {mounted && children}
      </div>
    </>
  );
}

function Strip({ icon, action, children }: Record<"icon" | "action" | "children", ReactNode>): ReactNode {
  return (
    <div className="border-b bg-sunken print:hidden">
      <div
        className={`${PAGE_WIDTH} flex items-center gap-2 py-1.5 text-[13px] [&>svg]:size-4 [&>svg]:shrink-0`}
      >
        {icon}
        <p className="flex-1">{children}</p>
        {action}
      </div>
    </div>
  );
}

function Locked(): ReactNode {
  const { api } = useApp();
  const queries = useQueryClient();
  const unlocking = useWrite(() => unlock(api), { onSuccess: () => queries.invalidateQueries() });
  const action = (
    <div className="grid justify-items-center gap-4">
      <Button
        variant="primary"
        icon={<Fingerprint />}
        busy={unlocking.isPending}
        onClick={() => unlocking.mutate()}
      >
        Unlock
      </Button>
      {unlocking.error && <ErrorAlert error={unlocking.error} className="text-left" />}
    </div>
  );
  return (
    <MessagePage icon={<Lock />} title="The console is locked" action={action}>
      Your passkey unlocks it for up to 8 hours. If you have lost it, an admin can reset it.
    </MessagePage>
  );
}

function PasskeyRequired(): ReactNode {
  return (
    <MessagePage
      icon={<Fingerprint />}
      title="You need a passkey"
      action={<AddPasskeyButton variant="primary" />}
    >
      On this site, your role works only after you unlock it with a passkey.
    </MessagePage>
  );
}
