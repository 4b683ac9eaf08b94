import { useEffect, useState } from 'react';
import type { ImportResult } from '../../../core/java/import.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { messageOf } from '../../ui/messageOf.ts';
import { javaService } from '../client.ts';
import type { ImportRequest } from './request.ts';

export type Reading =
  | { readonly state: 'empty' }
  | { readonly state: 'busy'; readonly done: number }
  | { readonly state: 'failed'; readonly message: string }
  | { readonly state: 'read'; readonly result: ImportResult };

const TYPING_PAUSE_MS = 150;

/** Reads what has been given, and again whenever it or the schema to merge into changes. */
export function useReading({ files, pasted }: ImportRequest, base: Schema | undefined): Reading {
  const [reading, setReading] = useState<Reading>({ state: 'empty' });

  useEffect(() => {
    if (files.length === 0 && !pasted.trim()) return setReading({ state: 'empty' });
    let isCurrent = true;
    const show = (next: Reading) => isCurrent && setReading(next);
    const showProgress = (done: number) =>
      setReading((now) => (isCurrent && now.state === 'busy' ? { ...now, done } : now));
    const read = () =>
      javaService({ schema: base })
        .read({ files, pasted }, showProgress)
        .then(
          (result) => show({ state: 'read', result }),
          (error: unknown) => show({ state: 'failed', message: messageOf(error) }),
        );
    show({ state: 'busy', done: 0 });
    const timer = setTimeout(read, pasted ? TYPING_PAUSE_MS : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      // A worker that has died has stopped too.
      javaService({})
        .stopReading()
        .catch(() => undefined);
    };
  }, [files, pasted, base]);

  return reading;
}
