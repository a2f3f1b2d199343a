import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";

const MOST_PIPELINED = 1000;

const pipelined = new WeakMap<Socket, number>();

/**
 * Calls `serve` once the earlier requests on the connection have been answered, or never if it closes first.
 * Node would start pipelined requests together, and before version 24 tells only the first that its client has left.
 */
export function inOrder({ socket }: IncomingMessage, response: ServerResponse, serve: () => void): void {
  if (response.socket) return serve();
  const waiting = (pipelined.get(socket) ?? 0) + 1;
  // Node stops reading a connection when its answers pile up, but these requests have none yet.
  if (waiting > MOST_PIPELINED) return void socket.destroy();
  pipelined.set(socket, waiting);
  response.once("socket", () => {
    pipelined.set(socket, (pipelined.get(socket) ?? 1) - 1);
    // Node is still handing the connection over, and would finish an answer twice if it were written here.
    process.nextTick(() => socket.destroyed || serve());
  });
}
