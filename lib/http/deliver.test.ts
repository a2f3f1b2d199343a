import { afterEach, expect, test, vi } from "vitest";
import { deliver, UNREAD_TIMEOUT_MS } from "./deliver";

afterEach(() => vi.useRealTimers());

function send(bytes: number) {
  const onSent = vi.fn();
  const { body } = deliver({ status: 200, headers: {}, body: Buffer.alloc(bytes), onSent });
  return { onSent, read: async () => (await new Response(body).arrayBuffer()).byteLength };
}

test("a large answer holds its caller's turn until it is read, and a small one does not", async () => {
  const [small, large] = [send(1000), send(1_000_000)];
  expect([small.onSent.mock.calls.length, large.onSent.mock.calls.length]).toEqual([1, 0]);
  expect(await large.read()).toBe(1_000_000);
  expect(large.onSent).toHaveBeenCalledOnce();
});

test("an answer that nobody reads times out, and can't pass for whole", async () => {
  vi.useFakeTimers();
  const { onSent, read } = send(1_000_000);
  await vi.advanceTimersByTimeAsync(UNREAD_TIMEOUT_MS + 1);
  expect(onSent).toHaveBeenCalledOnce();
  await expect(read()).rejects.toThrow("not read in time");
});

test("past 64 MiB of unread answers, the oldest is given up", async () => {
  const [oldest, ...others] = [send(25e6), send(25e6), send(25e6)];
  await expect(oldest.read()).rejects.toThrow();
  for (const { read } of others) expect(await read()).toBe(25e6);
});
