import type { SemanticToken } from '../../core/assist/decorations.ts';

/** The theme's name for each meaning. */
const COLOURS: Record<SemanticToken['kind'], string> = {
  keyword: 'keyword',
  function: 'function',
  type: 'type',
  attribute: 'property',
  constant: 'number',
  variable: 'variable',
  parameter: 'parameter',
  name: 'variable',
};

export const LEGEND = [...new Set(Object.values(COLOURS))];

/** Monaco's form: five numbers for each token, whose line and column count from the token before. */
export function encodeColours(text: string, tokens: readonly SemanticToken[]): Uint32Array {
  const data: number[] = [];
  let previous = 0;
  for (const { start, end, kind } of tokens) {
    const lines = text.slice(previous, start).split('\n');
    const onFirstLine = text.slice(start, end).split('\n', 1).join('');
    data.push(lines.length - 1, lines.at(-1)?.length ?? 0, onFirstLine.length, LEGEND.indexOf(COLOURS[kind]), 0);
    previous = start;
  }
  return Uint32Array.from(data);
}
