"use client";

import { useQuery } from "@tanstack/react-query";
import { CalendarX, PartyPopper, QrCode, TicketCheck, TicketX } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { RequireSignIn } from "@/components/session/require-sign-in";
import { PayoutAddress } from "@/components/community/payout-address";
import { Button, buttonClass } from "@/components/ui/button";
import { MessagePage } from "@/components/ui/page";
import { Loading, QueryView } from "@/components/ui/query-view";
import type { Claim, Wallet } from "@/lib/client/openapi.gen";
import { ApiError } from "@/lib/client/api-error";
import { patiently } from "@/lib/client/patiently";
import { CodeForm, CodeToCopy } from "./carry-code";
import { ClaimForm } from "./claim-form";
import { codeIn, forgetCode, useCode } from "./use-code";

const COLUMN = "m-auto w-full max-w-lg px-4 py-8";

const UNKNOWN = { icon: <TicketX />, title: "This code is not one of ours" };
const REFUSALS = new Map([
  ["not_found", UNKNOWN],
  ["code_claimed", { icon: <TicketCheck />, title: "This code has been used" }],
  ["event_expired", { icon: <CalendarX />, title: "This code has expired" }],
  ["already_claimed", { icon: <TicketCheck />, title: "You have claimed from this event" }],
]);

const yourClaims = (
  <Link href="/account#claims" className={buttonClass()}>
    See your claims
  </Link>
);

export function ClaimView(): ReactNode {
  const [given, putAside] = useCode();
  if (given === undefined)
    return (
      <Checking>
        <Loading />
      </Checking>
    );
  if (given === "") {
    return (
      <MessagePage icon={<QrCode />} title="Claim a code" action={<CodeForm />}>
        Scan the QR code that you were given at the event, or enter the code that is printed under it.
      </MessagePage>
    );
  }
  const code = codeIn(given);
  if (!code) {
    return (
      <MessagePage {...UNKNOWN} action={<CodeForm />}>
        The link may have been cut short. Scan the QR code again, or enter its code.
      </MessagePage>
    );
  }
  return (
    <RequireSignIn
      reason="You have a code for SFLUV. Sign in to see what it is worth and claim it."
      aside={<CodeToCopy code={code} />}
    >
      {({ wallets }) => <Offer key={code} code={code} wallets={wallets} onAnother={putAside} />}
    </RequireSignIn>
  );
}

function Checking({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={COLUMN}>
      <h1 className="sr-only">Checking your code</h1>
      {children}
    </div>
  );
}

interface OfferProps {
  code: string;
  wallets: Wallet[];
  onAnother: () => void;
}

function Offer({ code, wallets, onAnother }: OfferProps): ReactNode {
  const { api } = useApp();
  const [claim, setClaim] = useState<Claim>();
  const offer = useQuery({
    queryKey: ["offer", code],
    queryFn: ({ signal }) => patiently(() => api.post("/claims/preview", { body: { code }, signal }), signal),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });

  async function submit(address: string): Promise<void> {
    try {
      // A code is claimed once, however often this is sent.
      setClaim(await patiently(() => api.post("/claims", { body: { code, address } })));
      forgetCode();
    } catch (error) {
      // The code may have been used, or have expired, since it was shown.
      if (refusalOf(error)) await offer.refetch();
      throw error;
    }
  }

  const another = (
    <Button variant="ghost" onClick={onAnother}>
      Enter another code
    </Button>
  );
  if (claim) return <Claimed claim={claim} another={another} />;
  const refusal = refusalOf(offer.error);
  if (refusal) {
    const actions = (
      <div className="grid gap-3">
        <CodeForm />
        {refusal !== UNKNOWN && yourClaims}
      </div>
    );
    return (
      <MessagePage {...refusal} action={actions}>
        {offer.error?.message}
      </MessagePage>
    );
  }
  if (!offer.data) {
    return (
      <Checking>
        <QueryView query={offer}>{() => null}</QueryView>
      </Checking>
    );
  }
  return (
    <div className={COLUMN}>
      <ClaimForm offer={offer.data} wallets={wallets} onSubmit={submit} />
      <div className="mt-3 text-center">{another}</div>
    </div>
  );
}

function refusalOf(error: unknown): typeof UNKNOWN | undefined {
  return error instanceof ApiError ? REFUSALS.get(error.code) : undefined;
}

function Claimed({ claim: { amount, address }, another }: { claim: Claim; another: ReactNode }): ReactNode {
  const actions = (
    <div className="flex flex-wrap justify-center gap-2">
      <Link href="/" className={buttonClass({ variant: "primary" })}>
        Find somewhere to spend it
      </Link>
      {yourClaims}
      {another}
    </div>
  );
  return (
    // The form that had the focus is gone, so the result takes it, and is read out.
    <div ref={(element) => element?.focus()} tabIndex={-1} className="m-auto outline-none">
      <MessagePage
        icon={<PartyPopper />}
        title={`You claimed ${amount.toLocaleString("en")} SFLUV`}
        action={actions}
      >
        Your account shows when the organizers have sent it to <PayoutAddress value={address} />
      </MessagePage>
    </div>
  );
}
