import { memo } from 'react';
import styles from './Diagram.module.css';
import { pathThrough, type Route } from './drawing.ts';
import type { Link } from './graph.ts';

/** Each ends at x = 12, where it meets a box. */
const ENDS = { one: 'M5 1V11', many: 'M1 6L12 1M1 6L12 11', inheritance: 'M1 1L12 6L1 11Z' };
type End = keyof typeof ENDS;

function endOf(link: Link, end: 'from' | 'to'): string | undefined {
  if (link.kind === 'inheritance') return end === 'to' ? 'url(#end-inheritance)' : undefined;
  const isMany = end === 'to' ? link.kind.endsWith('Many') : link.kind.startsWith('many');
  return `url(#end-${isMany ? 'many' : 'one'})`;
}

interface LinksProps {
  readonly routes: readonly Route[];
  readonly used: ReadonlySet<string>;
  /** The entity under the pointer, whose links stand out. */
  readonly pointed: string | undefined;
}

/** One picture for all links, which stays quick where an element for each would not. The boxes say the same in words. */
export function Links({ routes, used, pointed }: LinksProps) {
  return (
    <svg className={styles.links} aria-hidden>
      <defs>
        {Object.entries(ENDS).map(([end, shape]) => (
          <marker
            key={end}
            id={`end-${end}`}
            markerWidth={13}
            markerHeight={12}
            refX={12}
            refY={6}
            markerUnits="userSpaceOnUse"
            orient="auto-start-reverse"
          >
            <path d={shape} data-end={end} />
          </marker>
        ))}
      </defs>
      {routes.map((route) => {
        const { from, to, label } = route.link;
        const isMarked =
          pointed === undefined ? used.has(from) && used.has(to) && from !== to : pointed === from || pointed === to;
        return <Line key={`${from}.${label}`} route={route} isMarked={isMarked} />;
      })}
    </svg>
  );
}

const Line = memo(function Line({
  route: { link, points, labelAt },
  isMarked,
}: {
  readonly route: Route;
  readonly isMarked: boolean;
}) {
  return (
    <g data-marked={isMarked || undefined} data-straight={!labelAt || undefined}>
      <path d={pathThrough(points)} markerStart={endOf(link, 'from')} markerEnd={endOf(link, 'to')} />
      {labelAt && link.label && (
        <text x={labelAt.x} y={labelAt.y}>
          {link.label}
        </text>
      )}
    </g>
  );
});

const MEANINGS: readonly [End, string][] = [
  ['one', 'one'],
  ['many', 'many'],
  ['inheritance', 'extends'],
];

export function Legend() {
  return (
    <ul className={styles.legend} aria-label="Legend">
      {MEANINGS.map(([end, meaning]) => (
        <li key={end}>
          <svg viewBox="-14 0 27 12" width={27} height={12} aria-hidden>
            <path d="M-14 6H12" />
            <path d={ENDS[end]} data-end={end} />
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}
