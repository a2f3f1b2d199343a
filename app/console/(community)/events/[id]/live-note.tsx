import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { DATA_KEY } from "@/app/console/data";

const EVERY_MS = 5000;
/** Each look is a use of the session, so a page that is left open has to stop for that to time out. */
const AWAY_AFTER_MS = 10 * 60_000;

/** Keeps an event's page current while someone is watching it. The claims are read again only when there are more. */
export function LiveNote({ claims }: { claims: number }): ReactNode {
  const queries = useQueryClient();
  const isAway = useIsAway();

  useEffect(() => {
    if (isAway) return;
    const timer = setInterval(() => {
      if (!document.hidden)
        void queries.invalidateQueries({ queryKey: [...DATA_KEY, "/events"] }, { cancelRefetch: false });
    }, EVERY_MS);
    return () => clearInterval(timer);
  }, [queries, isAway]);

  useEffect(() => {
    void queries.invalidateQueries(
      { queryKey: [...DATA_KEY, "list", "/admin/claims"] },
      { cancelRefetch: false },
    );
  }, [queries, claims]);

  return isAway ? "Paused while you are away." : "New claims appear as they come.";
}

function useIsAway(): boolean {
  const [isAway, setIsAway] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    let timer = setTimeout(() => setIsAway(true), AWAY_AFTER_MS);
    function wake(): void {
      setIsAway(false);
      clearTimeout(timer);
      timer = setTimeout(() => setIsAway(true), AWAY_AFTER_MS);
    }
    for (const input of ["pointermove", "pointerdown", "keydown"]) addEventListener(input, wake, listening);
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);
  return isAway;
}
