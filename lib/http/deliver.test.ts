import { afterEach, expect, test, vi } from "vitest";
import { deliver } from "./deliver";

afterEach(() => vi.useRealTimers());

function send(bytes: number) {
  const { answer, sent } = deliver({ status: 200, headers: {}, body: Buffer.alloc(bytes) });
  const onSent = vi.fn();
  void sent?.then(onSent);
  const read = async () => (await new Response(answer.body).arrayBuffer()).byteLength;
  return { body: answer.body as ReadableStream, sent, onSent, read };
}

/** Takes that much at once, as the buffers of a socket do. */
async function take(reader, bytes: number) {
  for (let taken = 0; taken < bytes;) taken += (await reader.read()).value.length;
}

test("a large answer counts as sent once it is read, and a small one at once", async () => {
  vi.useFakeTimers();
  const [small, large] = [send(1000), send(1_000_000)];
  await vi.advanceTimersByTimeAsync(1000);
  expect(small.sent).toBeUndefined();
  expect(large.onSent).not.toHaveBeenCalled();
  expect(await large.read()).toBe(1_000_000);
  expect(large.onSent).toHaveBeenCalledOnce();
});

test("an answer that nobody reads times out, and can't pass for whole", async () => {
  vi.useFakeTimers();
  const { onSent, read } = send(1_000_000);
  await vi.advanceTimersByTimeAsync(35_000);
  expect(onSent).toHaveBeenCalledOnce();
  await expect(read()).rejects.toThrow("not read in time");
});

test("a caller who reads full buffers at 25 kB/s is not cut off until they stall", async () => {
  vi.useFakeTimers();
  const { body, onSent } = send(20e6);
  const reader = body.getReader();
  for (let round = 0; round < 3; round++) {
    await take(reader, 4e6);
    await vi.advanceTimersByTimeAsync(4e6 / 25);
  }
  expect(onSent).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(80_001);
  await expect(reader.read()).rejects.toThrow("not read in time");
});

test("past 64 MiB of unread answers, the oldest is given up", async () => {
  const [oldest, ...others] = [send(25e6), send(25e6), send(25e6)];
  await expect(oldest.read()).rejects.toThrow();
  for (const { read } of others) expect(await read()).toBe(25e6);
});
