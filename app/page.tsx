import type { ReactNode } from "react";
import { Page } from "@/components/ui/page";
import { LocationList } from "./location-list";

export default function HomePage(): ReactNode {
  return (
    <Page title="Spend SFLUV nearby" description="Merchants that take San Francisco’s community currency.">
      <LocationList />
    </Page>
  );
}
