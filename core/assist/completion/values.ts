import { areAlike } from '../../analysis/likeness.ts';
import type { FunctionDefinition } from '../../grammar/definitions.ts';
import { signatureOf } from '../../grammar/signature.ts';
import { basicType } from '../../schema/basic-types.ts';
import { withSubtypes } from '../../schema/hierarchy.ts';
import { type Type, typeName } from '../../schema/types.ts';
import type { Node, Path } from '../../syntax/nodes.ts';
import type { Candidate } from './candidate.ts';
import { attributeCandidate, attributesOf, constantCandidates, visibleVariables } from './members.ts';
import type { Probe } from './probe.ts';
import { entityCandidate } from './sources.ts';

/** What may start an expression. */

export function isOfType(type: Type | undefined, expected: Type): boolean {
  if (!type || type.kind === 'unknown' || expected.kind === 'unknown') return false;
  return type.kind === 'collection' || expected.kind === 'collection'
    ? type.kind === expected.kind
    : areAlike(type, expected);
}

export function valueCandidates(path: Path, expected: Type, probe: Probe): Candidate[] {
  const parent = probe.around[2];
  const isAssigned =
    (parent?.kind === 'Assignment' && parent.target === path) || probe.around[3]?.kind === 'InsertStatement';
  const variables = visibleVariables(probe.scope);
  const unsaid = variables
    .filter(({ name }) => isAssigned || name === 'this')
    .flatMap(({ type }) => attributesOf(type));
  const named = variables.map(
    ({ name, type }): Candidate => ({ label: name, kind: 'variable', detail: typeName(type), type }),
  );
  if (isAssigned)
    return [
      ...unsaid.filter(({ type }) => type.kind !== 'collection').map((attribute) => attributeCandidate(attribute)),
      ...named,
    ];

  const fittingPaths = variables
    .filter(({ name }) => name !== 'this')
    .flatMap(({ name, type }) => attributesOf(type).map((attribute) => attributeCandidate(attribute, `${name}.`)))
    .filter(({ type }) => isOfType(type, expected));
  const clause = probe.around.find((node) => node.kind.endsWith('Clause'));
  return [
    ...literalCandidates(expected, probe),
    ...(clause?.kind === 'OrderByClause' ? resultVariables(probe) : []),
    ...named,
    ...unsaid.map((attribute) => attributeCandidate(attribute)),
    ...fittingPaths,
    ...functionCandidates(clause, probe),
  ];
}

function literalCandidates(expected: Type, { word, binding }: Probe): Candidate[] {
  if (expected.kind === 'enum') return constantCandidates(expected, word.start);
  if (expected.kind !== 'entityClass') return [];
  return (expected.entity ? withSubtypes(expected.entity) : [...(binding.metamodel?.entities.values() ?? [])]).map(
    entityCandidate,
  );
}

function resultVariables({ scope, binding }: Probe): Candidate[] {
  const columns = scope?.owner.kind === 'SelectQuery' ? binding.columnsOf(scope.owner) : [];
  return columns
    .filter(({ item }) => item?.alias)
    .map(({ name, type }) => ({ label: name, kind: 'variable', detail: typeName(type), type }));
}

const AGGREGATING: readonly Node['kind'][] = ['SelectClause', 'HavingClause', 'OrderByClause'];

function functionCandidates(clause: Node | undefined, { parsed, around, index }: Probe): Candidate[] {
  const inside = around.slice(0, clause && around.indexOf(clause));
  const mayAggregate =
    clause !== undefined && AGGREGATING.includes(clause.kind) && !inside.some((node) => node.kind === 'Aggregate');
  const isSelectItem = around[2]?.kind === 'SelectItem';
  const canStand = ({ name, aggregate }: FunctionDefinition) => {
    if (name === 'ENTRY' || name === 'OBJECT') return isSelectItem;
    if (name === 'ROLLUP' || name === 'CUBE') return clause?.kind === 'GroupByClause';
    return name !== 'TABLE' && (mayAggregate || !aggregate);
  };
  const hasParentheses = parsed.tokens[index + 1]?.word === '(';
  return [...parsed.grammar.functions.values()].filter(canStand).map((definition) => {
    const { name, bare, parameters, returns, help } = definition;
    const isWhole = bare || hasParentheses;
    const cursor = isWhole || parameters.length === 0 ? undefined : name.length + 1;
    const type = typeof returns === 'string' ? basicType(returns) : undefined;
    return {
      label: name,
      kind: 'function',
      text: isWhole ? name : `${name}()`,
      cursor,
      detail: signatureOf(definition),
      help,
      type,
    };
  });
}
