import type { JavaNode } from '../../../java/parser.ts';
import { readLiteral } from '../../../java/strings.ts';
import { char, convert, double, fromBigInt, type Num } from '../language/numbers.ts';
import type { Literal } from './program.ts';
import { reject, spanOf } from './reader.ts';

export function literal(node: JavaNode): Literal | undefined {
  const base = { kind: 'literal', ...spanOf(node) } as const;
  switch (node.type) {
    case 'null_literal':
      return { ...base, value: null };
    case 'true':
    case 'false':
      return { ...base, value: node.type === 'true' };
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
    case 'octal_integer_literal':
    case 'binary_integer_literal':
      return { ...base, value: whole(node) };
    case 'decimal_floating_point_literal':
      return { ...base, value: floating(node.text) };
    case 'character_literal':
      return { ...base, value: character(node) };
    case 'string_literal': {
      const { value, offsets } = quoted(node);
      return { ...base, value, offsets: offsets.map((offset) => offset + node.startIndex) };
    }
    default:
      return undefined;
  }
}

function quoted(node: JavaNode) {
  return readLiteral(node.text, 0) ?? reject(node, 'This string is not closed on its line.');
}

function character(node: JavaNode): Num {
  const { value } = quoted(node);
  if (value.length !== 1) reject(node, 'Single quotes hold one character. A string needs double quotes.');
  return char(value.charCodeAt(0));
}

function whole(node: JavaNode): Num {
  const kind = /l$/i.test(node.text) ? 'long' : 'int';
  const digits = node.text.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o');
  if (/^0o.*[89]/.test(digits)) reject(node, `${node.text} starts with 0, so it is octal and cannot hold 8 or 9.`);
  const value = BigInt(digits);
  const bits = kind === 'long' ? 64n : 32n;
  const negated = node.parent?.type === 'unary_expression' && node.previousSibling?.type === '-';
  const most = /^0[xob]/i.test(digits) ? 2n ** bits - 1n : 2n ** (bits - 1n) - (negated ? 0n : 1n);
  if (value > most)
    reject(node, `${node.text} is too large for ${kind === 'int' ? 'an int. A long ends in L' : 'a long'}.`);
  return fromBigInt(value, kind);
}

function floating(text: string): Num {
  return convert(double(Number(text.replace(/_|[fd]$/gi, ''))), /f$/i.test(text) ? 'float' : 'double');
}
