/** Makes a queue, in which each piece of work starts when the one before it has ended, well or badly. */
export function createTurns(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<void> = Promise.resolve();
  return (work) => {
    const turn = last.then(work);
    // The queue must hold on to neither a result nor a failure.
    last = turn.then(
      () => undefined,
      () => undefined,
    );
    return turn;
  };
}
