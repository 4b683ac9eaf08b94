import { useEffect, useState } from 'react';
import { messageOf } from '../ui/messageOf.ts';
import { latestOnly } from '../workers/latestOnly.ts';

interface Answer<Value> {
  readonly value?: Value;
  readonly failure?: string;
}

/** The answer to the latest question for a worker. The one before stays until it comes, so nothing flickers. */
export function useAnswer<Value>(question: () => Promise<Value>): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value>>({});
  const [ask] = useState(() =>
    latestOnly(
      (run: () => Promise<Value>): Promise<Answer<Value>> =>
        run().then(
          (value) => ({ value }),
          (error) => ({ failure: messageOf(error) }),
        ),
      setAnswer,
    ),
  );
  useEffect(() => ask(question), [ask, question]);
  return answer;
}
