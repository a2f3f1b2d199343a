import {
  BookOpen,
  Coffee,
  Croissant,
  Flower2,
  type LucideIcon,
  Scissors,
  Shirt,
  ShoppingBasket,
  Store,
  Utensils,
  Wine,
  Wrench,
} from "lucide-react";
import { createElement, type ReactNode } from "react";

const ICONS: [RegExp, LucideIcon][] = [
  [/caf[eé]|coffee|\btea\b/i, Coffee],
  [/bake|pastry/i, Croissant],
  [/restaurant|diner|\bdeli\b|food|pizz/i, Utensils],
  [/\bbar\b|\bpub\b|wine|brew/i, Wine],
  [/grocer|market/i, ShoppingBasket],
  [/book/i, BookOpen],
  [/flor|flower|garden/i, Flower2],
  [/repair|hardware/i, Wrench],
  [/salon|barber/i, Scissors],
  [/cloth|laundr/i, Shirt],
];

/** A type is free text, so this is a guess, and only ever decoration. */
export function TypeIcon({ type }: { type: string }): ReactNode {
  return createElement(ICONS.find(([words]) => words.test(type))?.[1] ?? Store);
}
