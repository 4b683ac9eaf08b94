import type { Schema } from './format.ts';

const LINE_WIDTH = 120;

/** JSON with whatever fits on one line kept on it, so that an entity reads as a list of its attributes. */
export function printSchema(schema: Schema): string {
  return `${print(schema, '', 0)}\n`;
}

function print(value: unknown, indent: string, taken: number): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const label = isList ? '' : `${JSON.stringify(key)}: `;
      return label + print(item, inner, label.length);
    });
  if (items.length === 0) return isList ? '[]' : '{}';

  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  const listsObjects = isList && value.length > 1 && typeof value[0] === 'object';
  const fits = indent.length + taken + line.length < LINE_WIDTH && !line.includes('\n');
  if (fits && !listsObjects && indent !== '') return line;
  return `${isList ? '[' : '{'}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${isList ? ']' : '}'}`;
}
