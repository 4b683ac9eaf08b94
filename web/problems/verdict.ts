import type { Tone } from '../ui/ToneIcon.tsx';
import type { Analysis } from '../workers/protocol.ts';
import { describeGrammars } from './grammarNames.ts';

interface Verdict {
  readonly tone: Tone;
  /** The errors or warnings under the chosen grammar: "2 errors". */
  readonly count: string | undefined;
  readonly grammars: string;
  readonly returns: string | undefined;
}

function grammarsOf({ validIn, parsedBy }: Analysis): string {
  if (validIn.length > 0) return `Valid in ${describeGrammars(validIn)}`;
  return parsedBy.length > 0 ? `Syntax fits ${describeGrammars(parsedBy)}` : 'No grammar accepts it';
}

function returnsOf({ statement, columns }: Analysis): string | undefined {
  if (statement === 'change') return 'int (rows changed)';
  // The library calls a type that it could not work out `Object`.
  const types = columns.map(({ type }) => (type === 'Object' ? '?' : type));
  if (types.every((type) => type === '?')) return undefined;
  return types.length > 1 ? `(${types.join(', ')})` : types[0];
}

/** What the status bar says. */
export function verdictOf(analysis: Analysis): Verdict {
  const words = { grammars: grammarsOf(analysis), returns: returnsOf(analysis) };
  for (const tone of ['error', 'warning'] as const) {
    const { length } = analysis.problems.filter(({ severity }) => severity === tone);
    if (length > 0) return { tone, count: `${length} ${tone}${length > 1 ? 's' : ''}`, ...words };
  }
  return { tone: 'success', count: undefined, ...words };
}
