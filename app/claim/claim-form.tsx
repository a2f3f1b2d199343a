import { Gift } from "lucide-react";
import type { ReactNode } from "react";
import { useForm, useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Time } from "@/components/ui/time";
import type { CodeOffer } from "@/lib/claims/schemas";
import type { Wallet } from "@/lib/users/schemas";

interface ClaimFormProps {
  offer: CodeOffer;
  wallets: Wallet[];
  onSubmit: (address: string) => Promise<void>;
}

const TYPED = "typed";

export function ClaimForm({ offer, wallets, onSubmit }: ClaimFormProps): ReactNode {
  const verified = wallets
    .filter((wallet) => wallet.chain_type === "ethereum")
    .map((wallet) => wallet.eoa_address);
  const form = useForm({ defaultValues: { wallet: verified[0] ?? TYPED, address: "" } });
  const { errors, isSubmitting } = form.formState;
  const typing = useWatch({ control: form.control, name: "wallet" }) === TYPED;
  const amount = `${offer.amount.toLocaleString("en")} SFLUV`;

  const choice = (value: string, label: string): ReactNode => (
    <label key={value} className="flex cursor-pointer gap-3 rounded-xl border p-3 has-checked:border-accent">
      <input
        type="radio"
        value={value}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        {...form.register("wallet")}
      />
      <span className="min-w-0 font-medium">
        {label} {value !== TYPED && <code className="block text-xs font-normal text-muted">{value}</code>}
      </span>
    </label>
  );
  const submit = (
    <Button type="submit" variant="primary" busy={isSubmitting} className="h-11 w-full">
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
          form={form}
          actions={submit}
          onSubmit={({ wallet, address }) => onSubmit(typing ? address : wallet)}
        >
          {verified.length > 0 && (
            <fieldset className="grid min-w-0 grid-cols-1 gap-2">
              <legend className="mb-2 text-[13px] font-medium">Where should it go?</legend>
              {verified.map((address) => choice(address, "Your verified wallet"))}
              {choice(TYPED, "Another address")}
            </fieldset>
          )}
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
