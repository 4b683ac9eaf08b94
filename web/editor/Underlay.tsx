import type { Severity, Span } from '../../core/problem.ts';

interface UnderlayProps {
  readonly text: string;
  readonly spans: readonly (Span & { readonly severity?: Severity })[] | undefined;
  readonly className: string | undefined;
}

/** The text once more, unseen but for the stretches that it marks. Of two that overlap, the earlier one wins. */
export function Underlay({ text, spans, className }: UnderlayProps) {
  if (!spans?.length) return null;
  let shownTo = 0;
  const pieces = spans
    .toSorted((a, b) => a.start - b.start)
    .flatMap(({ start, end, severity }) => {
      const from = Math.max(start, shownTo);
      if (end <= from) return [];
      const before = text.slice(shownTo, from);
      shownTo = end;
      return [
        before,
        <span key={from} data-tone={severity}>
          {text.slice(from, end)}
        </span>,
      ];
    });
  return (
    <div className={className} aria-hidden>
      {pieces}
      {text.slice(shownTo)}
    </div>
  );
}
