import { hasPosition, milesBetween, type Position } from "@/components/community/map/position";
import type { PublicLocation } from "@/lib/client/openapi.gen";
import { locationSearchText } from "@/lib/community/locations/search-text";
import { searchText } from "@/lib/platform/search";
import { wordMatcher } from "@/lib/platform/word-search";

export interface Merchant extends PublicLocation {
  searchable: string;
  /** From the visitor, once they have asked for what is near. */
  miles?: number;
}

export interface Results {
  /** The same for the same filters. */
  key: string;
  /** Nearest first, when there is a visitor. */
  merchants: Merchant[];
  visitor?: Position;
}

export interface MerchantType {
  name: string;
  count: number;
}

const alphabet = new Intl.Collator("en", { numeric: true, ignorePunctuation: true });

export function toMerchants(locations: PublicLocation[]): Merchant[] {
  return locations
    .map((location) => ({ ...location, searchable: locationSearchText(location) }))
    .sort((a, b) => alphabet.compare(a.name, b.name));
}

/** "Café" and "cafe" are one type, under the first spelling met. */
export function typesOf(merchants: Merchant[]): Map<string, MerchantType> {
  const types = new Map<string, MerchantType>();
  for (const { type } of merchants) {
    const key = searchText(type);
    const known = types.get(key);
    if (known) known.count += 1;
    else if (key) types.set(key, { name: type, count: 1 });
  }
  return new Map([...types].sort(([a], [b]) => alphabet.compare(a, b)));
}

export function matching(merchants: Merchant[], search: string, type: string): Merchant[] {
  const isFound = wordMatcher(search);
  const wanted = searchText(type);
  return merchants.filter(
    (merchant) => isFound(merchant.searchable) && (!wanted || searchText(merchant.type) === wanted),
  );
}

/** Those with no position come last. */
export function nearestFirst(merchants: Merchant[], visitor: Position): Merchant[] {
  const placed = merchants
    .filter(hasPosition)
    .map((merchant) => ({ ...merchant, miles: milesBetween(visitor, merchant) }))
    .sort((a, b) => a.miles - b.miles);
  return [...placed, ...merchants.filter((merchant) => !hasPosition(merchant))];
}

export function countOf(count: number): string {
  return `${count.toLocaleString("en")} ${count === 1 ? "merchant" : "merchants"}`;
}
