// A phone may move to its wallet's own browser to sign in, which knows nothing of this tab.
import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy";
import { TextField } from "@/components/ui/field";
import { codeIn } from "./use-code";

export function CodeToCopy({ code }: { code: string }): ReactNode {
  return (
    <div className="grid justify-items-center gap-2 border-t pt-5 text-[13px] text-muted">
      <p className="text-balance">
        Signing in from your wallet’s own browser? Paste this code on the same page there.
      </p>
      <code translate="no" className="text-xs text-ink select-all">
        {code}
      </code>
      <CopyButton size="sm" what="code" text={code}>
        Copy code
      </CopyButton>
    </div>
  );
}

export function CodeForm(): ReactNode {
  const [typed, setTyped] = useState("");
  const [error, setError] = useState<string>();
  function submit(event: FormEvent): void {
    event.preventDefault();
    const code = codeIn(typed);
    if (code) location.replace(`#${code}`);
    else setError("A code has 32 digits and letters from a to f. Check that it is whole.");
  }
  return (
    <form method="post" onSubmit={submit} className="grid w-72 gap-3 text-left">
      <TextField
        label="Code or link"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={typed}
        error={error}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit" variant="primary">
        Use this code
      </Button>
    </form>
  );
}
