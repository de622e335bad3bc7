/** Office restarts an add-in that does not respond for this long. */
const LIMIT_MS = 5_000;
const PING_EVERY_MS = 10;

export interface Watchdog {
  readonly longestSilenceMs: number;
  stop(): void;
}

/** `ping` settles once the add-in's main thread has had a turn. */
export function startWatchdog(ping: () => Promise<unknown>, onRestart: (fault: Error) => void): Watchdog {
  let isWatching = true;
  const watchdog = { longestSilenceMs: 0, stop: (): void => void (isWatching = false) };
  const watch = async (): Promise<void> => {
    while (isWatching) {
      const askedMs = Date.now();
      await ping();
      const silenceMs = Date.now() - askedMs;
      watchdog.longestSilenceMs = Math.max(watchdog.longestSilenceMs, silenceMs);
      if (silenceMs > LIMIT_MS)
        onRestart(new Error(`Excel would restart an add-in that is silent for ${silenceMs} ms`));
      await new Promise((resolve) => setTimeout(resolve, PING_EVERY_MS));
    }
  };
  // A page that has closed cannot be pinged.
  watch().catch(() => undefined);
  return watchdog;
}
