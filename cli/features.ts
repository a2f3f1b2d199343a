import type { Command } from "commander";
import type { Schemas } from "@/exports/client";
import type { Tx } from "@/lib/platform/db/client";
import type { Cast } from "./demo-history";
import { community } from "./community/feature";

/** What a feature adds to the command. */
export interface CommandFeature {
  commands: ((program: Command) => void)[];
  /** A titled table for `users show`. */
  ofUser?(user: Schemas["UserDetail"]): string;
  /** Fictional records for a new demo. */
  seed?(tx: Tx, merchantDid: string): Promise<void>;
  /** What has happened to them since. */
  seedHistory?(tx: Tx, cast: Cast): Promise<void>;
  /** A line for the demo to print, with something to try. */
  invitation?(url: string): Promise<string | undefined>;
}

export const FEATURES: CommandFeature[] = [community];
