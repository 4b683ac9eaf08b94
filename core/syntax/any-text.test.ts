import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../analysis/analyze.ts';
import { complete } from '../assist/completion/complete.ts';
import { inlayHints, semanticTokens } from '../assist/decorations.ts';
import { hover } from '../assist/hover.ts';
import { findDefinition } from '../assist/navigation.ts';
import { rename } from '../assist/rename.ts';
import { signatureHelp } from '../assist/signature-help.ts';
import { SAMPLE_QUERIES } from '../format/testing.ts';
import { GRAMMAR_IDS } from '../grammar/availability.ts';
import { companySchema } from '../samples/company.ts';
import { ownTokens } from './print.ts';
import { children, walk } from './tree.ts';

/** FUZZ_RUNS=100000 runs these at length. */
const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);
const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns };

const split = (query) => query.match(/\s+|[\w$]+|./gs) ?? [];
const ODD = [
  "'",
  '"',
  '`',
  '/*',
  '*/',
  '#{',
  ':#{',
  '{',
  '}',
  '?',
  ':',
  '%',
  '!',
  '::',
  '--',
  '‘',
  '\u00a0',
  '😀',
  '\ud83d',
  '[',
  ']',
  ';',
  '__proto__',
];
const fragment = fc.constantFrom(...new Set([...SAMPLE_QUERIES.flatMap(split), ...ODD]));

const mutated = fc
  .tuple(
    fc.constantFrom(...SAMPLE_QUERIES),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(fragment, { maxLength: 2 })), { maxLength: 5 }),
  )
  .map(([query, mutations]) => {
    const pieces = split(query);
    for (const [at, removed, added] of mutations) pieces.splice(at % (pieces.length + 1), removed, ...added);
    return pieces.join('');
  });
const anyText = fc.oneof(
  { weight: 6, arbitrary: mutated },
  { weight: 2, arbitrary: fc.array(fragment, { maxLength: 20 }).map((pieces) => pieces.join(' ')) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
const anyOptions = fc.record({
  grammar: fc.constantFrom(...GRAMMAR_IDS),
  schema: fc.constantFrom(companySchema, undefined),
  spring: fc.boolean(),
});

const isWithin =
  (text) =>
  ({ start, end }) =>
    start >= 0 && start <= end && end <= text.length;

function hasOverlap({ edits }) {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.some((edit, index) => index > 0 && edit.start < sorted[index - 1].end);
}

test('any text gives a sound tree that prints back as typed', () => {
  fc.assert(
    fc.property(anyText, anyOptions, (text, options) => {
      const analysis = analyze(text, options);
      walk(analysis.root, (node) => {
        let position = node.start;
        for (const child of children(node)) {
          expect(
            position <= child.start && child.start <= child.end && child.end <= node.end,
            `${child.kind} in ${node.kind}`,
          ).toBe(true);
          position = child.end;
        }
      });

      // Built from the tokens that the nodes own, so a token with no owner, or with two, shows.
      const owned = [];
      walk(analysis.root, (node) => owned.push(...ownTokens(analysis, node)));
      let printed = '';
      for (const token of [...owned, ...analysis.comments].sort((a, b) => a.start - b.start))
        printed += text.slice(printed.length, token.start).replace(/[^\s\u200b\u2060]/g, '\0') + token.text;
      expect(printed + text.slice(printed.length).replace(/[^\s\u200b\u2060]/g, '\0')).toBe(text);

      const spans = analysis.problems.flatMap((problem) => [problem, ...problem.fixes.flatMap((fix) => fix.edits)]);
      expect(spans.every(isWithin(text))).toBe(true);
      expect(analysis.problems.flatMap(({ fixes }) => fixes).filter(hasOverlap)).toEqual([]);
      expect(analysis.wellFormed || analysis.problems.some(({ severity }) => severity === 'error')).toBe(true);
    }),
    settings,
  );
});

test('assistance answers at any place in any text', () => {
  fc.assert(
    fc.property(anyText, fc.nat(), anyOptions, (text, place, options) => {
      const offset = place % (text.length + 1);
      const renamed = rename(text, offset, 'renamed', options);
      const definition = findDefinition(text, offset, options);
      const spans = [
        ...complete(text, offset, options),
        ...semanticTokens(text, options),
        ...inlayHints(text, options).map((hint) => ({ start: hint.offset, end: hint.offset })),
        ...('edits' in renamed ? renamed.edits : []),
        hover(text, offset, options),
        definition?.place === 'query' ? definition : undefined,
      ];
      expect(spans.filter(Boolean).every(isWithin(text))).toBe(true);
      expect(signatureHelp(text, offset, options)?.signatures.length ?? 1).toBeGreaterThan(0);
    }),
    { ...settings, numRuns: numRuns / 4 },
  );
});
