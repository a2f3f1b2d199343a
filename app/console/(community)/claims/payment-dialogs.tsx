import { Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useApp } from "@/components/session/app-provider";
import { ConfirmButton } from "@/components/ui/confirm";
import { shorten } from "@/components/ui/copy";
import { CheckboxField, TextField } from "@/components/ui/field";
import { type Closable, FormDialog } from "@/components/ui/form-dialog";
import type { Claim } from "@/lib/client/openapi.gen";
import { useChange } from "@/app/console/data";
import { counted } from "@/app/console/words";

export function totalOf(claims: Claim[]): string {
  return counted(
    claims.reduce((sum, { amount }) => sum + amount, 0),
    "token",
  );
}

const nameOf = (claims: Claim[]): string =>
  claims.length === 1 ? `claim ${claims[0]?.id}` : counted(claims.length, "claim");

export function MarkPaid({
  claims,
  onPaid,
  onClose,
}: Closable & { claims: Claim[]; onPaid: () => void }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const form = useForm({ defaultValues: { tx_hash: "" } });
  const typed = useWatch({ control: form.control, name: "tx_hash" });
  const [reused, setReused] = useState<{ hash: string; isMeant: boolean }>();

  /** A hash left on the clipboard from the last payment is an easy mistake, and the API takes it. */
  async function requireNew(tx_hash: string, ids: number[]): Promise<void> {
    if (!tx_hash.trim() || (reused?.hash === tx_hash && reused.isMeant)) return;
    const earlier = await api.list("/admin/claims", { query: { tx_hash, count: 1000 } });
    const others = earlier.filter(({ id }) => !ids.includes(id));
    if (others.length === 0) return;
    setReused({ hash: tx_hash, isMeant: false });
    throw new Error(
      `This hash is already recorded for ${nameOf(others)}. Check that you pasted the right one.`,
    );
  }

  async function save({ tx_hash }: { tx_hash: string }): Promise<void> {
    const ids = claims.map(({ id }) => id);
    await requireNew(tx_hash, ids);
    await change(api.post("/admin/claims/payments", { body: { ids, tx_hash } }), "Marked paid");
    onPaid();
  }

  return (
    <FormDialog
      title={`Mark ${nameOf(claims)} paid?`}
      description={`This sends nothing. It records that one transaction sent ${totalOf(claims)}:`}
      submitLabel="Mark paid"
      form={form}
      onSubmit={save}
      onClose={onClose}
    >
      {(field) => (
        <>
          <ul
            aria-label="Payees"
            tabIndex={0}
            className="max-h-40 overflow-y-auto rounded-lg border px-3 py-2 text-xs"
          >
            {claims.map(({ id, address, amount }) => (
              <li key={id} className="flex justify-between gap-3 py-0.5">
                <code className="wrap-anywhere select-all">{address}</code>
                <span className="tabular-nums">{amount.toLocaleString()}</span>
              </li>
            ))}
          </ul>
          <TextField
            label="Transaction hash"
            className="[&_input]:font-mono"
            placeholder="0x…"
            autoComplete="off"
            autoFocus
            required
            {...field("tx_hash")}
          />
          {reused?.hash === typed && (
            <CheckboxField
              label="It is right: one transaction paid them all"
              checked={reused.isMeant}
              onChange={({ target }) => setReused({ hash: typed, isMeant: target.checked })}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}

/** Give it the hash as its key, so that an open dialog can't come to be about a newer payment. */
export function TakeBackButton({ claim: { id }, hash }: { claim: Claim; hash: string }): ReactNode {
  const { api } = useApp();
  const change = useChange();
  const request = { path: { id }, query: { tx_hash: hash } };
  return (
    <ConfirmButton
      variant="ghost"
      size="icon"
      icon={<Undo2 />}
      className="-my-1.5"
      aria-label={`Take back the payment of claim ${id}`}
      title={`Take back the payment of claim ${id}?`}
      description={`Do this only if ${shorten(hash)} did not pay it. No tokens come back. The claim is unpaid again, so a payout script will pay it.`}
      confirmLabel="Mark unpaid"
      onConfirm={() => change(api.delete("/admin/claims/{id}/payment", request), "Marked unpaid")}
    />
  );
}
