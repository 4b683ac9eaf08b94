import { type Binding, firstAttributeIndex, type Navigation, type Variable } from '../analysis/binding.ts';
import type { Span } from '../problem.ts';
import type { NamedType } from '../schema/metamodel.ts';
import type { Attribute, EnumType } from '../schema/types.ts';
import type { CommonTable, Node, Parameter, Path, SelectItem, TypeName } from '../syntax/nodes.ts';
import { walk } from '../syntax/tree.ts';

/** What a name in a query stands for. */
export type Meaning =
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'resultVariable'; readonly item: SelectItem }
  | { readonly kind: 'commonTable'; readonly table: CommonTable }
  | { readonly kind: 'parameter'; readonly parameter: Parameter }
  | { readonly kind: 'attribute'; readonly attribute: Attribute }
  | { readonly kind: 'type'; readonly type: NamedType; readonly asClass: boolean }
  | { readonly kind: 'constant'; readonly type: EnumType; readonly constant: string };

/** One name in the text. Of a qualified class name or a parameter, it covers only the part that a rename changes. */
export interface Name extends Span {
  readonly meaning: Meaning;
  readonly declares: boolean;
}

/** Equal for two names that stand for the same thing. */
export function identityOf(meaning: Meaning): unknown {
  switch (meaning.kind) {
    case 'variable':
      return meaning.variable;
    case 'resultVariable':
      return meaning.item;
    case 'commonTable':
      return meaning.table;
    case 'parameter':
      return `:${meaning.parameter.name}`;
    case 'attribute':
      return meaning.attribute;
    case 'type':
      return meaning.type;
    case 'constant':
      return `${meaning.type.name}.${meaning.constant}`;
  }
}

type Add = (span: Node | Span | undefined, meaning: Meaning, declares?: boolean) => void;

/** Every name that resolved, in source order. Hover, colours, navigation and rename all read this one list. */
export function namesIn(root: Node, binding: Binding): Name[] {
  const names: Name[] = [];
  const add: Add = (span, meaning, declares = false) => {
    if (span && span.start < span.end) names.push({ start: span.start, end: span.end, meaning, declares });
  };
  walk(root, (node) => {
    switch (node.kind) {
      case 'RangeDeclaration':
      case 'MemberDeclaration':
      case 'Join':
        return add(node.alias, { kind: 'variable', variable: binding.variableOf(node) }, true);
      case 'SelectItem':
        return add(node.alias, { kind: 'resultVariable', item: node }, true);
      case 'CommonTable':
        return add(node.name, { kind: 'commonTable', table: node }, true);
      case 'Parameter':
        return addParameter(node, add);
      case 'TypeName':
        return addTypeName(node, binding, add);
      case 'Path':
        return addPath(node, binding, add);
      default:
        return undefined;
    }
  });
  return names.sort((a, b) => a.start - b.start);
}

export function nameAt(names: readonly Name[], offset: number): Name | undefined {
  const reach = ({ start, meaning }: Name) => (meaning.kind === 'parameter' ? start - 1 : start);
  return names.findLast((name) => reach(name) <= offset && offset <= name.end);
}

export function sameAs(names: readonly Name[], { meaning }: Name): Name[] {
  const identity = identityOf(meaning);
  return names.filter((name) => identityOf(name.meaning) === identity);
}

function addParameter(parameter: Parameter, add: Add): void {
  if (parameter.style !== 'named' && parameter.style !== 'positional') return;
  const end = parameter.end - Number(parameter.wildcardAfter);
  add({ start: end - parameter.name.length, end }, { kind: 'parameter', parameter });
}

function addTypeName(name: TypeName, binding: Binding, add: Add): void {
  const type = binding.typeOf(name);
  if (type.kind !== 'entity' && type.kind !== 'embeddable' && type.kind !== 'class') return;
  const simple = name.name.split(/[.$]/).at(-1) ?? '';
  add({ start: name.end - simple.length, end: name.end }, { kind: 'type', type, asClass: name.name !== type.name });
}

function addPath(path: Path, binding: Binding, add: Add): void {
  const reference = binding.referenceOf(path);
  const { segments } = path;
  switch (reference.kind) {
    case 'navigation':
      addNavigation(path, reference, add);
      break;
    case 'entity':
      add(segments.at(-1), { kind: 'type', type: reference.entity, asClass: segments.length > 1 });
      break;
    case 'enumConstant': {
      const owner = segments.at(-2);
      const simple = owner?.kind === 'Identifier' ? (owner.name.split('$').at(-1) ?? '') : '';
      if (owner)
        add(
          { start: owner.end - simple.length, end: owner.end },
          { kind: 'type', type: reference.type, asClass: true },
        );
      add(segments.at(-1), { kind: 'constant', type: reference.type, constant: reference.constant });
      break;
    }
    case 'resultVariable':
      add(segments[0], { kind: 'resultVariable', item: reference.item });
      break;
    case 'commonTable':
      add(segments[0], { kind: 'commonTable', table: reference.table });
      break;
    case 'unresolved':
      break;
  }
}

function addNavigation({ segments }: Path, navigation: Navigation, add: Add): void {
  const { variable, implicit, column, attributes } = navigation;
  const first = firstAttributeIndex(navigation);
  if (variable && !implicit) add(segments[0], { kind: 'variable', variable });
  if (column?.item?.alias) add(segments[first - 1], { kind: 'resultVariable', item: column.item });
  for (const [index, attribute] of attributes.entries()) add(segments[first + index], { kind: 'attribute', attribute });
}
