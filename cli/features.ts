import type { Command } from "commander";
import type { Schemas } from "@/exports/client";
import type { Tx } from "@/lib/platform/db/client";
import { community } from "./community/feature";

/** What a feature adds to the command. */
export interface CommandFeature {
  commands: ((program: Command) => void)[];
  /** A titled table for `users show`. */
  ofUser?(user: Schemas["UserDetail"]): string;
  /** Fictional records for a new demo. */
  seed?(tx: Tx, merchantDid: string): Promise<void>;
}

export const FEATURES: CommandFeature[] = [community];
