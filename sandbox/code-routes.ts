import { z } from "zod";
import type { Call, Routes } from "./http";
import { type Inbox, recipient } from "./inbox";
import type { SignIns } from "./sign-ins";
import type { Account } from "./users";

export const Email = z
  .string()
  .trim()
  .max(254)
  .regex(/^[^\s@]+@[^\s@]+$/, "Not an email address")
  .transform(recipient);
export const Phone = z
  .string()
  .regex(/^\+?[\d\s().-]{7,25}$/, "Not a phone number")
  .transform(recipient);
const WithCode = z.object({ code: z.string() });

interface Channel {
  path: string;
  /** Who the body of a request for a code names. */
  to: z.ZodType<string>;
  /** Who the body of an unlinking names. */
  unlinked: z.ZodType<string>;
  account(to: string): Account;
}

const byPhone = z.object({ phoneNumber: Phone }).transform((body) => body.phoneNumber);

const EMAIL: Channel = {
  path: "passwordless",
  to: z.object({ email: Email }).transform((body) => body.email),
  unlinked: z.object({ address: Email }).transform((body) => body.address),
  account: (address) => ({ type: "email", address }),
};
const SMS: Channel = {
  path: "passwordless_sms",
  to: byPhone,
  unlinked: byPhone,
  account: (phoneNumber) => ({ type: "phone", phoneNumber }),
};

/** Signing in with a code from an email or a text message, and linking either. */
export function codeRoutes(signIns: SignIns, inbox: Inbox): Routes {
  function channelRoutes({ path, to, unlinked, account }: Channel): Routes {
    async function proven(call: Call): Promise<Account> {
      const holder = await call.body(to);
      inbox.spend(holder, (await call.body(WithCode)).code);
      return account(holder);
    }
    return {
      async [`POST /api/v1/${path}/init`](call) {
        await signIns.checkCaptcha(call);
        inbox.send(await call.body(to));
        return { success: true };
      },
      [`POST /api/v1/${path}/authenticate`]: async (call) => signIns.start(call, await proven(call)),
      [`POST /api/v1/${path}/link`]: async (call) => signIns.link(call, await proven(call)),
      [`POST /api/v1/${path}/unlink`]: async (call) =>
        signIns.unlink(call, account(await call.body(unlinked))),
    };
  }
  return { ...channelRoutes(EMAIL), ...channelRoutes(SMS), "GET /codes": () => inbox.waiting() };
}
