import type { CommandFeature } from "../features";
import { table } from "../output";
import { addEvents } from "./events";
import { addLocations, LOCATION } from "./locations";

export const community: CommandFeature = {
  commands: [addLocations, addEvents],
  ofUser: ({ locations }) => `Locations\n${table(LOCATION, locations)}`,
  async seed(tx, merchantDid) {
    await (await import("./demo-data")).seedLocations(tx, merchantDid);
    await tx.role.create({
      data: { name: "organizer", description: "Runs events", scopes: ["events:read", "events:write"] },
    });
  },
  seedHistory: async (tx, cast) => (await import("./demo-history")).seedHistory(tx, cast),
  invitation: async (url) => (await import("./demo-history")).invitation(url),
};
