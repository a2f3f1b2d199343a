import { Gift } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { useOwnWallets } from "@/components/session/use-wallets";
import { WalletCreation } from "@/components/session/wallet-creation";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Loading } from "@/components/ui/query-view";
import { Time } from "@/components/ui/time";
import { useEdits } from "@/components/ui/use-edits";
import type { CodeOffer, Wallet } from "@/lib/client/openapi.gen";
import { useDestinations } from "./use-destinations";

interface ClaimFormProps {
  offer: CodeOffer;
  wallets: Wallet[];
  onSubmit: (address: string) => Promise<void>;
}

const TYPED = "typed";

export function ClaimForm({ offer, wallets, onSubmit }: ClaimFormProps): ReactNode {
  const own = useOwnWallets(wallets);
  const { creation } = own;
  const destinations = useDestinations(wallets, own);
  const form = useForm({ defaultValues: { address: "" } });
  const edits = useEdits({ form });
  const { errors, isSubmitting } = form.formState;
  // Until the member picks, the choice follows their first wallet, which may arrive after the form is shown.
  const [picked, pick] = useState<string>();
  const chosen = picked ?? destinations?.[0]?.address ?? (creation?.error ? TYPED : undefined);
  const typing = chosen === TYPED;
  const amount = `${offer.amount.toLocaleString("en")} SFLUV`;

  const choice = (value: string, label: string, usedLast = false): ReactNode => (
    <label key={value} className="flex cursor-pointer gap-3 rounded-xl border p-3 has-checked:border-accent">
      <input
        type="radio"
        name="wallet"
        checked={value === chosen}
        onChange={() => pick(value)}
        className="mt-0.5 size-4 shrink-0 accent-accent"
      />
      <span className="min-w-0 font-medium">
        {label} {usedLast && <Badge tone="neutral">Used last</Badge>}{" "}
        {value !== TYPED && (
          <code translate="no" className="block text-xs font-normal text-muted">
            {value}
          </code>
        )}
      </span>
    </label>
  );
  const submit = (
    <Button type="submit" variant="primary" busy={isSubmitting} disabled={!chosen} className="h-11 w-full">
      Claim {amount}
    </Button>
  );
  return (
    <div className="overflow-hidden rounded-2xl border bg-surface shadow-float">
      <div className="border-b border-dashed border-coral bg-accent-soft px-5 py-8 text-center">
        <Gift className="mx-auto size-7 text-accent" />
        <p className="mt-3 text-4xl font-bold tracking-tight text-accent">{amount}</p>
        <h1 className="mt-2 text-lg font-semibold tracking-tight">{offer.title}</h1>
        {offer.description && <p className="mt-1 whitespace-pre-line">{offer.description}</p>}
        {offer.expiration !== 0 && (
          <p className="mt-3 text-xs text-muted">
            Claim by <Time value={new Date(offer.expiration * 1000).toISOString()} />
          </p>
        )}
      </div>
      <div className="p-5 sm:p-6">
        <Form
          edits={edits}
          actions={submit}
          onSubmit={({ address }) => onSubmit(typing ? address : (chosen ?? ""))}
        >
          <fieldset className="grid min-w-0 grid-cols-1 gap-2">
            <legend className="mb-2 text-[13px] font-medium">Where should it go?</legend>
            {creation && <WalletCreation creation={creation} />}
            {destinations?.map(({ address, name, usedLast }) => choice(address, name, usedLast)) ?? (
              <Loading />
            )}
            {choice(TYPED, "Another address")}
          </fieldset>
          {typing && (
            <TextField
              label="Wallet address"
              placeholder="0x…"
              hint="Check it with care. A claim can’t be changed, nor a payment taken back."
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              error={errors.address?.message}
              {...form.register("address", { shouldUnregister: true })}
            />
          )}
        </Form>
      </div>
    </div>
  );
}
