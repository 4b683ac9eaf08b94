import { firstAttributeIndex, type Navigation, type Scope, type Variable } from '../../analysis/binding.ts';
import { enumLiteral, freshVariable } from '../../analysis/describe.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import { type Attribute, type EnumType, elementOf, isManaged, type Type, typeName } from '../../schema/types.ts';
import type { Declaration, Path } from '../../syntax/nodes.ts';
import { dottedName } from '../../syntax/tree.ts';
import { mappingOf } from '../mapping-text.ts';
import type { Candidate } from './candidate.ts';
import { PLACEHOLDER, type Probe } from './probe.ts';

/** The names that belong to something: attributes, columns and enum constants. */

export function visibleVariables(scope: Scope | undefined): Variable[] {
  const byName = new Map<string, Variable>();
  for (let outer = scope; outer; outer = outer.parent)
    for (const variable of outer.variables)
      if (variable.name && !byName.has(variable.name.toLowerCase())) byName.set(variable.name.toLowerCase(), variable);
  return [...byName.values()];
}

export function attributesOf(type: Type): Attribute[] {
  return isManaged(type) ? [...type.attributes.values()] : [];
}

export function isJoinable({ type }: Attribute): boolean {
  return type.kind === 'collection' || isManaged(type);
}

export function attributeCandidate(attribute: Attribute, prefix = ''): Candidate {
  const { name, type, definition } = attribute;
  return {
    label: prefix + name,
    kind: definition.relation ? 'association' : 'attribute',
    detail: typeName(type),
    help: mappingOf(attribute) || undefined,
    type,
  };
}

/** The declaration whose source the path is, perhaps inside TREAT. */
export function declarationAround({ around }: Probe): Declaration | undefined {
  const owner = around.slice(2).find((node) => node.kind !== 'Treat');
  return owner?.kind === 'Join' || owner?.kind === 'RangeDeclaration' || owner?.kind === 'MemberDeclaration'
    ? owner
    : undefined;
}

/** Adds a variable to a candidate that completes a declaration which has none yet. */
export function withVariable(
  candidate: Candidate,
  declaration: Declaration,
  probe: Probe,
  preferred?: string,
): Candidate {
  const isWhole = declaration.source.end === probe.word.start + PLACEHOLDER.length;
  const needsOne =
    declaration.kind === 'Join'
      ? !declaration.alias && !declaration.fetch
      : declaration.alias?.kind === 'ImplicitVariable';
  if (!isWhole || !needsOne) return candidate;
  const variable = preferred ?? freshVariable(candidate.label.slice(candidate.label.lastIndexOf('.') + 1), probe.scope);
  return { ...candidate, text: `${candidate.label} ${variable}` };
}

export function constantCandidates(type: EnumType, start: number): Candidate[] {
  return type.definition.constants.map((constant) => ({
    label: constant,
    kind: 'constant',
    text: enumLiteral(type, constant),
    detail: typeName(type),
    type,
    start,
  }));
}

/** What may follow a dot. */
export function memberCandidates(path: Path, position: number, probe: Probe): Candidate[] {
  const reference = probe.binding.referenceOf(path);
  if (reference.kind === 'navigation' && firstAttributeIndex(reference) + reference.attributes.length === position)
    return afterNavigation(path, reference, probe);
  const { metamodel } = probe.binding;
  return metamodel && !path.base
    ? afterPackage(dottedName(path).split(PLACEHOLDER)[0] ?? '', path.start, metamodel)
    : [];
}

function afterNavigation(path: Path, { variable, column, attributes, reached }: Navigation, probe: Probe): Candidate[] {
  const columns = (attributes.length === 0 && !column && variable?.columns) || [];
  const named = columns
    .filter(({ item }) => item?.alias)
    .map(({ name, type }): Candidate => ({ label: name, kind: 'attribute', detail: typeName(type), type }));
  const declaration = declarationAround(probe);
  if (declaration) {
    const joinable = attributesOf(elementOf(reached)).filter(isJoinable);
    return [...named, ...joinable.map((attribute) => withVariable(attributeCandidate(attribute), declaration, probe))];
  }
  const parent = probe.around[2];
  const isAssigned = parent?.kind === 'Assignment' && parent.target === path;
  const goesOn = path.end > probe.word.start + PLACEHOLDER.length;
  const fitting = attributesOf(reached).filter(({ type }) =>
    goesOn ? isManaged(type) : !isAssigned || type.kind !== 'collection',
  );
  return [...named, ...fitting.map((attribute) => attributeCandidate(attribute))];
}

/** After `com.acme.` the enums in that package, and after an enum's name its constants. */
function afterPackage(prefix: string, start: number, metamodel: Metamodel): Candidate[] {
  const written = prefix.replaceAll('$', '.');
  return [...metamodel.types.values()].flatMap((type): Candidate[] => {
    if (type.kind !== 'enum') return [];
    if (`.${type.className}.`.endsWith(`.${written}`)) return constantCandidates(type, start);
    return type.className.startsWith(written)
      ? [{ label: type.className.slice(written.length), kind: 'class', detail: 'enum', type }]
      : [];
  });
}
