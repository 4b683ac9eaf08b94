import type { Link } from './graph.ts';

export const BOX = { width: 252, titleHeight: 32, rowHeight: 20, padding: 10, maxRows: 20 };

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly entity: string;
  readonly height: number;
}

export interface Route {
  readonly link: Link;
  readonly points: readonly Point[];
  /** Absent on a straight line that the layout made no room for. */
  readonly labelAt?: Point;
}

/** Laid out in the worker, and drawn by the page. */
export interface Drawing {
  readonly boxes: readonly Box[];
  readonly routes: readonly Route[];
}

export function boxHeight(attributeCount: number): number {
  const rows = Math.min(attributeCount, BOX.maxRows);
  return BOX.titleHeight + (rows && rows * BOX.rowHeight + BOX.padding);
}

/** An SVG path that rounds each corner of a route. */
export function pathThrough(points: readonly Point[]): string {
  const steps = points.map((point, at) => {
    const next = points[at + 1];
    if (at === 0 || !next) return `${at === 0 ? 'M' : 'L'}${point.x} ${point.y}`;
    const previous = points[at - 1] ?? point;
    const halfway = (other: Point) => `${(point.x + other.x) / 2} ${(point.y + other.y) / 2}`;
    return `L${halfway(previous)}Q${point.x} ${point.y} ${halfway(next)}`;
  });
  return steps.join('');
}
