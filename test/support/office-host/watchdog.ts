/**
 * Office restarts an add-in whose main thread is silent for five seconds. This runs on that thread, so that a busy
 * host does not count against it. It is sent to Chromium as text, so it may use nothing from outside itself.
 */
export function startWatchdog(onRestart: (silenceMs: number) => void): void {
  const [LIMIT_MS, BEAT_MS] = [5_000, 100];
  let lastBeatMs = Date.now();
  setInterval(() => {
    const silenceMs = Date.now() - lastBeatMs;
    lastBeatMs = Date.now();
    if (silenceMs > LIMIT_MS) onRestart(silenceMs);
  }, BEAT_MS);
}
