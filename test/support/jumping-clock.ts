/** In these tests the clock jumps to the next timer whenever nothing else is left to do, so a minute costs nothing. */
export function useJumpingClock(): void {
  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] }).setTimerTickMode({ mode: "nextAsync" });
  });
  afterEach(() => void jest.useRealTimers());
}

export function wait(seconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
}
