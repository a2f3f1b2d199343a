export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  // Our own server has done all this, and has started this process only to render pages.
  if (process.env.SFLUV_PAGES_PASS) return;
  const { startUp } = await import("./server/start-up");
  const { startMetricsListener } = await import("./server/metrics-listener");
  const { exitWith } = await import("./server/errors");
  try {
    startUp();
    await startMetricsListener();
  } catch (error) {
    // After a throw, Next would go on listening.
    exitWith(error);
  }
}
