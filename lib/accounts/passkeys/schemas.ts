import { z } from "zod";
import { requiredText, timestamp, uuid } from "@/lib/platform/fields";

export const Passkey = z
  .object({
    id: z.uuid(),
    name: z.string(),
    host: z.string().describe("The host of PUBLIC_URL when it was made. It works on no other."),
    created_at: timestamp,
    last_used_at: timestamp.nullable(),
  })
  .meta({ id: "Passkey" });
export type Passkey = z.infer<typeof Passkey>;

export const PasskeyId = z.object({ id: uuid });

const base64url = z
  .string()
  .max(20_000)
  .regex(/^[\w-]+$/, "Must be base64url.");
const example = { id: "AA", rawId: "AA", type: "public-key" };

const credential = <Response extends z.ZodType>(response: Response) =>
  z
    .object({ id: base64url.max(1400), rawId: base64url.max(1400), type: z.literal("public-key"), response })
    .describe("As the browser's toJSON() gives it.");

export const NewPasskey = z
  .object({
    name: requiredText(100),
    credential: credential(
      z.object({
        clientDataJSON: base64url,
        attestationObject: base64url,
        transports: z
          .array(z.string().regex(/^[a-z-]{1,20}$/))
          .max(10)
          .optional(),
      }),
    ),
  })
  .meta({
    id: "NewPasskey",
    example: {
      name: "Laptop",
      credential: { ...example, response: { clientDataJSON: "AA", attestationObject: "AA" } },
    },
  });
export type NewPasskey = z.infer<typeof NewPasskey>;

export const Unlock = z
  .object({
    credential: credential(
      z.object({ clientDataJSON: base64url, authenticatorData: base64url, signature: base64url }),
    ),
  })
  .meta({
    id: "Unlock",
    example: {
      credential: {
        ...example,
        response: { clientDataJSON: "AA", authenticatorData: "AA", signature: "AA" },
      },
    },
  });
export type Unlock = z.infer<typeof Unlock>;

export const WebAuthnOptions = z.looseObject({ challenge: z.string() }).meta({
  id: "WebAuthnOptions",
  description: "For the browser's PublicKeyCredential, in WebAuthn's JSON form.",
});
export type WebAuthnOptions = z.infer<typeof WebAuthnOptions>;

export const LockState = z
  .object({
    locked: z.boolean().describe("Whether this request lacks its roles and scopes for want of a passkey."),
    origin: z.string().describe("The only origin whose pages can add a passkey or unlock."),
  })
  .meta({ id: "LockState" });
export type LockState = z.infer<typeof LockState>;
