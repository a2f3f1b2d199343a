import type { Duplex } from "node:stream";
import pg from "pg";
import { IsoClient } from "./iso-client";
import type { DatabaseSettings } from "../url";

/** Servers that offer TLS, but whose pg_hba.conf lets us in only without it. */
const plainOnly = new Set<string>();

const serverOf = ({ host, port, user, database }: pg.ClientConfig): string =>
  [host, port, user, database].join();

export const isRefusedWithTls = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && error.code === "28000" && /SSL (encryption|on)/.test(error.message);

/** The driver either demands TLS or never asks for it. This adds `psql`'s default: TLS if the server has it. */
export class TlsClient extends IsoClient {
  constructor(settings: Partial<DatabaseSettings> = {}) {
    const plain = settings.tlsOptional && plainOnly.has(serverOf(settings));
    super(plain ? { ...settings, ssl: false } : settings);
    if (plain || !settings.tlsOptional) return;

    const connection = this.connection as pg.Connection & { attachListeners(stream: Duplex): void };
    connection.once("errorMessage", (error) => isRefusedWithTls(error) && plainOnly.add(serverOf(settings)));
    connection.once("connect", () => {
      // The server's first byte answers the request for TLS. The driver's own listener would give up on "N".
      const { stream } = connection;
      const [driver] = stream.listeners("data") as ((answer: Buffer) => void)[];
      stream.removeAllListeners("data").once("data", (answer: Buffer) => {
        if (answer.toString() !== "N") return driver?.(answer);
        connection.attachListeners(stream);
        connection.emit("sslconnect");
      });
    });
  }
}
