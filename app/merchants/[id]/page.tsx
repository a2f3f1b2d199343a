import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { MerchantView } from "./merchant-view";

export const metadata: Metadata = { title: "Merchant" };

export default async function MerchantPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const { id } = await params;
  // It becomes part of an API path.
  if (!/^[1-9]\d{0,9}$/.test(id)) notFound();
  return <MerchantView id={id} />;
}
