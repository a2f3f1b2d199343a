import pg from "pg";
import { readTime } from "./times";

/** The driver's types leave this method out. */
const Client = pg.Client as unknown as new (
  settings: pg.ClientConfig,
) => pg.Client & { getStartupConf(): object };

/**
 * Asks for ISO dates in UTC as it connects, where a later SET could tie a pooler's connection to this client. If a
 * pooler drops the request, any zone is still read rightly, and another style is an error.
 */
export class IsoClient extends Client {
  constructor(settings: pg.ClientConfig) {
    super(settings);
    this.setTypeParser(pg.types.builtins.TIMESTAMPTZ, readTime);
  }

  override getStartupConf(): object {
    return { ...super.getStartupConf(), DateStyle: "ISO", TimeZone: "UTC" };
  }
}
