import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { Button } from 'react-aria-components';
import { captionOf, cellText, type EntityResolver, isEntityCell, partsOf } from '../../core/data/cells.ts';
import type { Cell } from '../../core/data/dataset.ts';
import styles from './CellView.module.css';

/** No column is wide enough for more, and a megabyte of text in a cell would slow every scroll. */
const MAX_SHOWN_LENGTH = 300;
const MAX_SHOWN_PARTS = 200;

/** A cell on one line. Null and the empty string are told from any text. */
export function CellView({ cell }: { readonly cell: Cell }) {
  if (cell === null) return <span className={styles.nothing}>null</span>;
  if (cell === '') return <span className={styles.nothing}>empty</span>;
  const text = oneLine(cellText(cell));
  if (!isEntityCell(cell)) return text;
  return (
    <>
      <span className={styles.entity}>{text}</span>{' '}
      <span className={styles.caption}>{oneLine(captionOf(cell) ?? '')}</span>
    </>
  );
}

/** What `CellView` shows, as text. */
export function shownText(cell: Cell): string {
  return isEntityCell(cell) ? `${cellText(cell)} ${captionOf(cell) ?? ''}` : cellText(cell) || 'empty';
}

function oneLine(text: string): string {
  return text.slice(0, MAX_SHOWN_LENGTH).replace(/\r\n?|\n/g, '↵');
}

export function Chevron() {
  return <ChevronRight size={12} className={styles.chevron} aria-hidden />;
}

interface DetailsProps {
  readonly cell: Cell;
  readonly resolve: EntityResolver;
}

/** The parts of a cell, each of which may open in turn; for a plain value, all of its text. */
export function CellDetails({ cell, resolve }: DetailsProps) {
  const parts = partsOf(cell);
  if (parts.length === 0) return <pre className={styles.whole}>{cellText(cell)}</pre>;
  return (
    <ul className={styles.parts}>
      {parts.slice(0, MAX_SHOWN_PARTS).map(([name, part]) => (
        <PartView key={name} name={name} cell={isEntityCell(part) ? resolve(part) : part} resolve={resolve} />
      ))}
      {parts.length > MAX_SHOWN_PARTS && <li className={styles.caption}>and {parts.length - MAX_SHOWN_PARTS} more</li>}
    </ul>
  );
}

function PartView({ name, cell, resolve }: DetailsProps & { readonly name: string }) {
  const [isOpen, setOpen] = useState(false);
  const line = (
    <>
      <span className={styles.name}>{name}</span>
      <span className={styles.value}>
        <CellView cell={cell} />
      </span>
    </>
  );
  if (partsOf(cell).length === 0) return <li className={styles.line}>{line}</li>;
  return (
    <li>
      <Button className={styles.line} aria-expanded={isOpen} onPress={() => setOpen(!isOpen)}>
        <Chevron />
        {line}
      </Button>
      {isOpen && <CellDetails cell={cell} resolve={resolve} />}
    </li>
  );
}
