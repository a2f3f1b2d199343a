import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { Button, type ButtonProps } from "@/components/ui/button";
import { useToast } from "@/components/ui/toast";

/** A plain link can't carry the token, so the file is fetched and then saved. */
export function DownloadButton({
  from,
  saveAs,
  ...button
}: ButtonProps & { from: string; saveAs: string }): ReactNode {
  const { api } = useApp();
  const toast = useToast();

  async function download(): Promise<void> {
    const response = await api.fetch(from);
    const file = await response.blob().catch((cause: unknown) => {
      throw new Error("The export was cut off, so nothing was saved. Try again.", { cause });
    });
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement("a"), { href, download: saveAs }).click();
    URL.revokeObjectURL(href);
  }

  const saving = useMutation({ mutationFn: download, onError: (error) => toast(error) });
  return <Button icon={<Download />} {...button} busy={saving.isPending} onClick={() => saving.mutate()} />;
}
