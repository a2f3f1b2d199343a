import type { CommandFeature } from "../features";
import { table } from "../output";
import { addEvents } from "./events";
import { addLocations, LOCATION } from "./locations";

export const community: CommandFeature = {
  commands: [addLocations, addEvents],
  ofUser: ({ locations }) => `Locations\n${table(LOCATION, locations)}`,
  seed: async (tx, merchantDid) => (await import("./demo-data")).seedLocations(tx, merchantDid),
};
