import { visit } from 'jsonc-parser';
import { firstJsonFault, JSON_OPTIONS } from '../schema/json-syntax.ts';
import { withoutBom } from '../text/decode.ts';
import type { Dataset } from './dataset.ts';
import { exactNumber, isDecimalText } from './numbers.ts';
import { Refusal } from './problem.ts';

/** Like `JSON.parse`, but a number that a double would round becomes decimal text, and a fault has its line and column. */
export function parseExactJson(source: string): unknown | Refusal {
  const text = withoutBom(source);
  const fault = firstJsonFault(text);
  if (fault) {
    const lines = text.slice(0, fault.start).split(/\r\n?|\n/);
    return new Refusal(`Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}: ${fault.message}`);
  }
  // An object is gathered as keys and values in turn, so that a key such as `__proto__` stays a plain property.
  const open: unknown[][] = [[]];
  const add = (value: unknown) => void open.at(-1)?.push(value);
  const begin = () => void open.push([]);
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectProperty: add,
      onArrayEnd: () => add(open.pop()),
      onObjectEnd: () => add(Object.fromEntries(pairs(open.pop() ?? []))),
      onLiteralValue(value: unknown, start, length) {
        const written = text.slice(start, start + length);
        add(typeof value !== 'number' ? value : isDecimalText(written) ? exactNumber(written) : written);
      },
    },
    JSON_OPTIONS,
  );
  return open[0]?.[0];
}

function* pairs(items: readonly unknown[]): Generator<[string, unknown]> {
  for (let index = 0; index < items.length; index += 2) yield [String(items[index]), items[index + 1]];
}

/** A row to a line. */
export function datasetToJson(data: Dataset): string {
  const entities = Object.entries(data).map(
    ([name, rows]) =>
      `  ${JSON.stringify(name)}: ${jsonLines(
        rows.map((row) => JSON.stringify(row)),
        '  ',
      )}`,
  );
  return `{\n${entities.join(',\n')}\n}\n`;
}

export function jsonLines(items: readonly string[], indent: string): string {
  return items.length === 0 ? '[]' : `[\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}]`;
}
