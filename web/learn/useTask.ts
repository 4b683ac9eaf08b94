import { useEffect, useState } from 'react';

/** The latest result of some slow work that can be stopped, and that stops when its component goes. */
export function useTask<Result>() {
  const [running, setRunning] = useState<AbortController>();
  const [result, setResult] = useState<Result>();
  useEffect(() => () => running?.abort(), [running]);

  async function start(work: (signal: AbortSignal) => Promise<Result>): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    const outcome = await work(controller.signal);
    if (controller.signal.aborted) return;
    setResult(outcome);
    setRunning(undefined);
  }

  return {
    result,
    isRunning: running !== undefined,
    start,
    stop: () => setRunning(undefined),
    clear: () => setResult(undefined),
  };
}
