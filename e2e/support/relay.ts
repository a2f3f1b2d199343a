import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";

/**
 * A loopback proxy for a test database. It sends on what `pass` makes of each of a client's messages, whose type is
 * empty for the first of a connection.
 */
export async function startRelay(databaseUrl: string, pass: (type: string, body: Buffer) => Buffer) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port), noDelay: true };
  const server = createServer({ noDelay: true }, (client) => {
    const database = connect(target);
    let unread = Buffer.alloc(0);
    // Every message but a connection's first starts with a type byte. Then comes its length.
    let typeBytes = 0;
    client.on("data", (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= typeBytes + 4 && unread.length >= typeBytes + unread.readInt32BE(typeBytes)) {
        const end = typeBytes + unread.readInt32BE(typeBytes);
        const head = Buffer.from(unread.subarray(0, typeBytes + 4));
        const body = pass(head.toString("latin1", 0, typeBytes), unread.subarray(head.length, end));
        head.writeInt32BE(body.length + 4, typeBytes);
        database.write(Buffer.concat([head, body]));
        unread = unread.subarray(end);
        typeBytes = 1;
      }
    });
    client.on("end", () => database.end());
    client.on("error", () => database.destroy());
    database.on("error", () => client.destroy());
    database.pipe(client);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  url.searchParams.set("sslmode", "disable");
  url.port = String((server.address() as AddressInfo).port);
  return { url: url.href, close: () => void server.close() };
}
