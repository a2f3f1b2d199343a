import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy";

export function TokenCard(): ReactNode {
  const { apiUrl, getToken, user } = useApp();
  const command = (token: string): string =>
    `curl -H ${quote(`Access-Token: ${token}`)} ${quote(`${apiUrl}/users`)}`;

  async function commandWithToken(): Promise<string> {
    const token = await getToken();
    if (!token) throw new Error("You are no longer signed in, so there is no token to copy.");
    return command(token);
  }

  return (
    <Card
      title="Call the API"
      description="Your token acts as you until it expires or you sign out. Keep it private."
    >
      <code className="mb-4 block rounded-lg bg-sunken px-3 py-2.5 text-[13px]">{command("••••••••")}</code>
      {user && user.scopes.length > 0 && (
        <p className="mb-4 text-[13px] text-muted">
          Once your role needs a passkey, this token alone is only a member’s. A script needs a key, which an
          admin creates in the console.
        </p>
      )}
      <CopyButton
        what="curl command"
        text={commandWithToken}
        className="h-auto! min-h-9 max-w-full py-1.5 whitespace-normal!"
      >
        Copy my token as a curl command
      </CopyButton>
    </Card>
  );
}

function quote(word: string): string {
  return `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
