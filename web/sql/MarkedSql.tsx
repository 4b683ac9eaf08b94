import { Copy } from 'lucide-react';
import { type PointerEvent, useEffect, useMemo, useState } from 'react';
import type { Span } from '../../core/problem.ts';
import { IconButton } from '../ui/Button.tsx';
import colours from '../ui/Code.module.css';
import { classes } from '../ui/classes.ts';
import { COLOURINGS } from '../ui/colouring/languages.ts';
import { scan } from '../ui/colouring/scanner.ts';
import { copyText } from '../ui/transfer.ts';
import { type Correspondence, pairsAt, stretchesOf } from './marks.ts';
import styles from './Sql.module.css';

/** Every stretch is an element, so text past this many characters is neither coloured nor marked. */
const MAX_MARKED_LENGTH = 8000;

interface MarkedSqlProps {
  readonly text: string;
  readonly pairs: readonly Correspondence[];
  readonly isStale: boolean;
  readonly offset?: number;
  readonly onMark?: (span: Span | undefined) => void;
}

export function MarkedSql({ text, pairs, isStale, offset, onMark }: MarkedSqlProps) {
  const [hovered, setHovered] = useState<number>();
  const lines = useMemo(() => linesOf(text.slice(0, MAX_MARKED_LENGTH), pairs), [text, pairs]);
  const fromJpql = offset === undefined ? [] : pairsAt(pairs, 'jpql', offset);
  const marked = hovered === undefined || !onMark ? fromJpql : pairsAt(pairs, 'sql', hovered);
  const source = hovered === undefined ? undefined : marked[0]?.jpql;

  useEffect(() => {
    if (!source) return undefined;
    onMark?.(source);
    return () => onMark?.(undefined);
  }, [source, onMark]);

  const point = ({ target }: PointerEvent) => {
    const start = target instanceof HTMLElement ? target.dataset.start : undefined;
    setHovered(start === undefined ? undefined : Number(start));
  };
  return (
    <div className={styles.sql} data-stale={isStale || undefined}>
      <pre onPointerOver={point} onPointerLeave={() => setHovered(undefined)}>
        {lines.map((line) => (
          <span
            key={line.start}
            className={styles.line}
            style={{ paddingLeft: `${line.hang}ch`, textIndent: `-${line.hang}ch` }}
          >
            {line.stretches.map(({ start, end, colour }) => {
              const Tag = marked.some(({ sql }) => sql.start <= start && end <= sql.end) ? 'mark' : 'span';
              return (
                <Tag key={start} data-start={start} className={classes(colour && colours[colour])}>
                  {text.slice(start, end)}
                </Tag>
              );
            })}
          </span>
        ))}
        {text.slice(MAX_MARKED_LENGTH)}
      </pre>
      <IconButton
        icon={Copy}
        size="small"
        label="Copy SQL"
        isDisabled={isStale}
        onPress={() => copyText(text, 'SQL')}
      />
    </div>
  );
}

/** A line that wraps goes on under its own indentation, so that the clauses still stand out in a narrow pane. */
function linesOf(text: string, pairs: readonly Correspondence[]) {
  const stretches = colouredStretches(text, pairs);
  return [...text.matchAll(/( *)[^\n]*\n?/g)]
    .filter(([line]) => line !== '')
    .map(({ 0: line, 1: indent = '', index: start }) => ({
      start,
      hang: Math.max(indent.length, 2),
      stretches: stretches.filter((stretch) => stretch.start >= start && stretch.start < start + line.length),
    }));
}

function colouredStretches(text: string, pairs: readonly Correspondence[]) {
  const tokens = scan(COLOURINGS.sql, text).map(({ start, text, colour }) => ({
    start,
    end: start + text.length,
    colour,
  }));
  const pieces = pairs.map(({ sql }) => sql).filter(({ end }) => end <= text.length);
  let index = 0;
  return stretchesOf(text.length, [...tokens, ...pieces]).map((stretch) => {
    if (stretch.start === tokens[index]?.end) index++;
    return { ...stretch, colour: tokens[index]?.colour };
  });
}
