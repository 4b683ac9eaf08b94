/**
 * Runs one job at a time. Of the requests made meanwhile only the last is run, and only the outcome of the latest request
 * is delivered. So a slow job builds no queue, and a quick one needs no debounce.
 */
export function latestOnly<Request, Outcome>(
  run: (request: Request) => Promise<Outcome>,
  deliver: (outcome: Outcome) => void,
): (request: Request) => void {
  let waiting: { readonly request: Request } | undefined;
  let isRunning = false;

  async function drain(): Promise<void> {
    isRunning = true;
    try {
      while (waiting) {
        const { request } = waiting;
        waiting = undefined;
        const outcome = await run(request);
        if (!waiting) deliver(outcome);
      }
    } finally {
      isRunning = false;
    }
  }

  return (request) => {
    waiting = { request };
    if (!isRunning) void drain();
  };
}
