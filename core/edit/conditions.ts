import type { Expression, Logical, Node, NodeKind } from '../syntax/nodes.ts';
import { addItem } from './lists.ts';
import { fragmentFor, replace, setPart } from './parts.ts';
import { bareOrEnclosed, type Place, type Plan, type Snapshot, withChild } from './plan.ts';
import { nodesOf } from './properties.ts';
import { refusal } from './refusal.ts';
import { setSetting } from './settings.ts';
import { insertion, keywordCaseAt } from './spacing.ts';

/** The role that leads towards the condition of a node that is none itself. */
const TOWARDS_CONDITION: { readonly [Kind in NodeKind]?: string } = {
  SelectQuery: 'where',
  UpdateStatement: 'where',
  DeleteStatement: 'where',
  Join: 'on',
  When: 'test',
  WhereClause: 'condition',
  HavingClause: 'condition',
  OnClause: 'condition',
  StartWithClause: 'condition',
  Parenthesized: 'expression',
};

const NO_EXPRESSION = /(Statement|Query|Operation|Clause|Declaration|Join|Item|Error)$/;

function placeOf({ parsed, places }: Snapshot, node: Node): Place {
  const place = places.get(node);
  if (!place || NO_EXPRESSION.test(node.kind))
    throw refusal('not-a-condition', `${node.kind} is no condition.`, parsed.text, node);
  return place;
}

/** Joins a condition to another, or to that of a statement, a join or a clause. */
export function combine(snapshot: Snapshot, node: Node, operator: Logical['operator'], text: string): Plan {
  const role = TOWARDS_CONDITION[node.kind];
  if (role) {
    const [inner] = nodesOf(node, role);
    return inner ? combine(snapshot, inner, operator, text) : setPart(snapshot, node, role, text);
  }
  const place = placeOf(snapshot, node);
  const { parent, index = 0 } = place;
  if (node.kind === 'Missing') return replace(snapshot, place, text);
  if (node.kind === 'Logical' && node.operator === operator) return addItem(snapshot, node, 'operands', text);
  if (parent.kind === 'Logical' && parent.operator === operator)
    return addItem(snapshot, parent, 'operands', text, index + 1);

  const { start, end } = node;
  const fragment = fragmentFor(snapshot, parent, 'condition', text);
  const both: Logical = { kind: 'Logical', operator, operands: [node, fragment.node] as Expression[], start, end };
  const word = keywordCaseAt(snapshot.parsed, parent)(operator);
  const spellings = [[insertion(end, ` ${word} `)], [insertion(start, '('), insertion(end, `) ${word} `)]].flatMap(
    (lead) => bareOrEnclosed(fragment.text).map((written) => [...lead, insertion(end, written)]),
  );
  return {
    node: parent,
    property: place.role,
    meant: withChild(place, both),
    spellings,
    loose: [node],
    added: fragment.node,
  };
}

/** Switches the NOT of a test that has one, takes a NOT away, or puts one in front. */
export function negate(snapshot: Snapshot, node: Node): Plan {
  const { parsed } = snapshot;
  const role = TOWARDS_CONDITION[node.kind];
  const [inner] = role && node.kind !== 'Parenthesized' ? nodesOf(node, role) : [];
  if (inner) return negate(snapshot, inner);
  if ('negated' in node) return setSetting(snapshot, node, 'negated', !node.negated);

  const place = placeOf(snapshot, node);
  const { parent, role: property } = place;
  const outside = parent.kind === 'Parenthesized' ? snapshot.places.get(parent)?.parent : parent;
  if (outside?.kind === 'Not') return negate(snapshot, outside);
  const { start, end } = node;
  if (node.kind === 'Not') {
    const keyword = /^\w*\s*/.exec(parsed.text.slice(start, node.operand.start))?.[0] ?? '';
    const edit = { start, end: start + keyword.length, text: '' };
    return { node: parent, property, meant: withChild(place, node.operand), spellings: [[edit]] };
  }
  const not = insertion(start, `${keywordCaseAt(parsed, parent)('NOT')} `);
  const meant = withChild(place, { kind: 'Not', operand: node as Expression, start, end });
  return {
    node: parent,
    property,
    meant,
    spellings: [[not], [not, insertion(start, '('), insertion(end, ')')]],
    loose: [node],
  };
}
