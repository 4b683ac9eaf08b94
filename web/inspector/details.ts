import { isOptional } from '../../core/edit/forms.ts';
import { isWrapper } from '../../core/edit/parts.ts';
import { nodesOf, type Property, propertiesOf, valueIn } from '../../core/edit/properties.ts';
import { isAvailable } from '../../core/grammar/availability.ts';
import { FEATURES, type FeatureId } from '../../core/grammar/features.ts';
import { RULES, type RuleDefinition, ruleOfKind } from '../../core/grammar/rules.ts';
import type { Node, NodeKind } from '../../core/syntax/nodes.ts';
import type { ParseResult } from '../../core/syntax/parse.ts';
import { parts } from '../../core/syntax/tree.ts';

/** Each item is a field with its buttons. The rest of a longer list is reached through the tree. */
const MAX_ITEMS = 30;

export interface Field {
  readonly property: Property;
  /** Of a flag, a choice or a name. */
  readonly value: string | boolean | undefined;
  /** The text of a part, or of each of the first items in a list. */
  readonly texts: readonly string[];
  readonly count: number;
  /** What belongs in a part that is missing. */
  readonly expected: string | undefined;
}

/** All that the inspector shows of a node. */
export interface Details {
  readonly rule: Pick<RuleDefinition, 'name' | 'syntax' | 'help'> | undefined;
  readonly text: string;
  readonly expected: string | undefined;
  readonly fields: readonly Field[];
  /** Between the operands of `a + b` or of a UNION. */
  readonly operators:
    | { readonly values: readonly string[]; readonly choices: readonly (string | undefined)[] }
    | undefined;
  readonly isCondition: boolean;
  readonly isRemovable: boolean;
}

const CONDITIONS: ReadonlySet<NodeKind> = new Set([
  'Comparison',
  'Between',
  'In',
  'Like',
  'Is',
  'DistinctFrom',
  'MemberOf',
  'Exists',
  'Not',
  'Logical',
]);

/** The properties that only some grammars have. Where the grammar lacks one, it is shown only while it is in use. */
const NEEDS: Partial<Record<string, FeatureId>> = {
  startWith: 'hierarchy',
  connectBy: 'hierarchy',
  orderSiblingsBy: 'hierarchy',
  asOf: 'asOf',
  limit: 'limit',
  offset: 'offset',
  'SelectQuery.fetch': 'fetchRows',
  'ParenthesizedQuery.fetch': 'fetchRows',
  lateral: 'lateral',
  versioned: 'versioned',
  on: 'on',
  nulls: 'nullsOrder',
  withinGroup: 'withinGroup',
  filter: 'filter',
  over: 'window',
  'FunctionCall.distinct': 'unknownFunction',
  wildcardBefore: 'springWildcard',
  wildcardAfter: 'springWildcard',
};

function isOffered(node: Node, name: string, { grammar, spring }: ParseResult): boolean {
  const needed = NEEDS[`${node.kind}.${name}`] ?? NEEDS[name];
  if (!needed || valueIn(node, name)) return true;
  return FEATURES[needed].spring ? spring : isAvailable(FEATURES[needed], grammar.base);
}

/** `lineage` leads from the root to the node. */
export function detailsOf(parsed: ParseResult, lineage: readonly Node[]): Details {
  const node = lineage.at(-1) as Node;
  const textOf = ({ start, end }: Node) => parsed.text.slice(start, end);
  const properties = propertiesOf(node, parsed.grammar).filter(({ name }) => isOffered(node, name, parsed));
  const operators = properties.find((property) => property.type === 'operators');

  function fieldOf(property: Property): Field {
    const isSetting = property.type !== 'part' && property.type !== 'list';
    const held = isSetting ? [] : nodesOf(node, property.name);
    const value = isSetting ? (valueIn(node, property.name) as Field['value']) : undefined;
    return {
      property,
      value,
      texts: held.slice(0, MAX_ITEMS).map(textOf),
      count: held.length,
      expected: expectedOf(held[0]),
    };
  }

  return {
    rule: ruleOf(node, lineage.at(-2)),
    text: textOf(node),
    expected: expectedOf(node),
    fields: properties.filter((property) => property !== operators).map(fieldOf),
    operators:
      operators && 'choices' in operators && 'operators' in node
        ? { values: node.operators.slice(0, MAX_ITEMS), choices: operators.choices }
        : undefined,
    isCondition: isCondition(node),
    isRemovable: isRemovable(lineage),
  };
}

function expectedOf(node: Node | undefined): string | undefined {
  return node?.kind === 'Missing' ? node.expected : undefined;
}

/** A name, and a node that has no rule of its own, belong to the rule of their parent. */
function ruleOf(node: Node, parent: Node | undefined): RuleDefinition | undefined {
  if (node.kind === 'Error') return undefined;
  const own = node.kind === 'Identifier' ? undefined : ruleOfKind(node.kind);
  return own ?? (parent && ruleOfKind(parent.kind)) ?? RULES.get('scalar_expression');
}

function isCondition(node: Node): boolean {
  return node.kind === 'Parenthesized' ? isCondition(node.expression) : CONDITIONS.has(node.kind);
}

function isRemovable(lineage: readonly Node[]): boolean {
  const [parent, node] = lineage.length > 1 ? lineage.slice(-2) : [];
  if (!parent || !node || node.start === node.end) return false;
  const role = parts(parent).find((part) => part.node === node)?.role ?? '';
  if (role === 'stray' || isOptional(parent, role) || nodesOf(parent, role).length > 1) return true;
  return isWrapper(parent) && isRemovable(lineage.slice(0, -1));
}
