import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { MerchantView } from "./merchant-view";

interface Props {
  params: Promise<{ id: string }>;
}

/** Checked because it becomes part of an API path. */
async function idOf({ params }: Props): Promise<string> {
  const { id } = await params;
  return /^[1-9]\d{0,9}$/.test(id) ? id : notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  await idOf(props);
  // The view draws the title, since only it knows the name.
  return { title: null };
}

export default async function MerchantPage(props: Props): Promise<ReactNode> {
  return <MerchantView id={await idOf(props)} />;
}
