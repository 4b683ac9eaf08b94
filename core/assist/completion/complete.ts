import { parameterAt } from '../../grammar/signature.ts';
import type { Options } from '../../options.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { type Type, typeName, UNKNOWN } from '../../schema/types.ts';
import type { Expression, Node, Path } from '../../syntax/nodes.ts';
import type { Candidate, Completion } from './candidate.ts';
import { keywordCandidates } from './keywords.ts';
import { declarationAround, memberCandidates } from './members.ts';
import { PLACEHOLDER, type Probe, probeAt } from './probe.ts';
import { sourceCandidates } from './sources.ts';
import { dateFieldCandidates, typeNameCandidates } from './type-names.ts';
import { isOfType, valueCandidates } from './values.ts';

const ANY_COLLECTION: Type = { kind: 'collection', collection: 'collection', element: UNKNOWN };

/** What can stand at `offset` and matches the word typed so far, best first. */
export function complete(text: string, offset: number, options: Options = {}): Completion[] {
  const probe = probeAt(text, Math.max(0, Math.min(offset, text.length)), options);
  if (!probe) return [];
  const { word, typed, parsed, index } = probe;
  const expected = expectedType(probe);
  const isMember = parsed.tokens[index - 1]?.word === '.' || parsed.tokens[index]?.kind === 'parameter';
  const keywords = isMember ? [] : keywordCandidates(probe, (label) => matchOf(label, typed) !== undefined);
  const names = nameCandidates(probe, expected);
  const functions = names.filter(({ kind }) => kind === 'function');
  const isLowerCase = writesLowerCase(probe);

  return [...names.filter(({ kind }) => kind !== 'function'), ...keywords, ...functions]
    .flatMap((candidate) => {
      const match = matchOf(candidate.label, typed);
      return match === undefined ? [] : [{ candidate, rank: 2 * match + Number(!isOfType(candidate.type, expected)) }];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ candidate: { type: _, start = word.start, text: written, ...candidate } }) => {
      const inserted = written ?? candidate.label;
      const followsCase = isLowerCase && (candidate.kind === 'keyword' || candidate.kind === 'function');
      return { ...candidate, text: followsCase ? inserted.toLowerCase() : inserted, start, end: word.end };
    });
}

/** 0 when the label, or its last name, starts with what is typed; 1 when it holds those letters in order. */
function matchOf(label: string, typed: string): 0 | 1 | undefined {
  const [lower, wanted] = [label.toLowerCase(), typed.toLowerCase()];
  if (lower.startsWith(wanted) || lower.startsWith(wanted, lower.lastIndexOf('.') + 1)) return 0;
  let position = 0;
  for (const letter of wanted) {
    position = lower.indexOf(letter, position) + 1;
    if (position === 0) return undefined;
  }
  return 1;
}

/** Keywords follow the case of the query's first word, unless that is the one being typed. */
function writesLowerCase({ parsed, index }: Probe): boolean {
  const first = index > 0 ? (parsed.tokens[0]?.text ?? '') : '';
  return first !== first.toUpperCase() && first === first.toLowerCase();
}

function nameCandidates(probe: Probe, expected: Type): Candidate[] {
  const [node, parent] = probe.around;
  if (node?.kind === 'Parameter') return parameterCandidates(probe);
  if (node?.kind === 'TypeName') return typeNameCandidates(node, probe);
  if (node?.kind !== 'Identifier') return [];
  if (parent?.kind === 'Extract') return dateFieldCandidates(probe);
  if (parent?.kind !== 'Path') return [];
  const position = parent.segments.indexOf(node);
  if (position > 0 || parent.base) return memberCandidates(parent, position, probe);
  const declaration = declarationAround(probe);
  return declaration ? sourceCandidates(declaration, probe) : valueCandidates(parent, expected, probe);
}

function parameterCandidates({ binding }: Probe): Candidate[] {
  return binding.parameters
    .filter(({ name }) => name !== PLACEHOLDER && /^\p{L}/u.test(name))
    .map(({ name, type }) => ({ label: name, kind: 'parameter', detail: typeName(type), type }));
}

function expectedType(probe: Probe): Type {
  const [node, path, parent] = probe.around;
  if (node?.kind === 'Parameter') return probe.binding.expectedOf(node);
  if (path?.kind !== 'Path' || !parent) return UNKNOWN;
  if (wantsCollection(parent, path, probe)) return ANY_COLLECTION;
  const expected = probe.binding.expectedOf(path);
  // A bare name in a condition is sooner the left side of a comparison than a boolean.
  const isWholeCondition = expected === BASIC.Boolean && parent.kind !== 'Comparison' && parent.kind !== 'Assignment';
  return isWholeCondition ? UNKNOWN : expected;
}

function wantsCollection(parent: Node, path: Path, { binding }: Probe): boolean {
  if (parent.kind === 'MemberOf') return parent.collection === path;
  if (parent.kind === 'Is') return parent.test === 'EMPTY';
  if (parent.kind !== 'FunctionCall') return parent.kind === 'MemberDeclaration';
  const definition = binding.functionOf(parent);
  return (
    definition !== undefined &&
    parameterAt(definition, parent.args.indexOf(path as Expression))?.accepts === 'collection'
  );
}
