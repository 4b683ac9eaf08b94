import type { Node } from '../syntax/nodes.ts';
import { combine, negate } from './conditions.ts';
import { addItem, checkIndex, moveItem, remove } from './lists.ts';
import { clearPart, replace, setPart } from './parts.ts';
import type { Plan, Snapshot } from './plan.ts';
import { nodesOf, type Property, propertiesOf } from './properties.ts';
import { refusal } from './refusal.ts';
import { setOperator, setSetting } from './settings.ts';

/** An edit of one node as plain data, which can be sent to a worker. */
export type Operation =
  | { readonly type: 'set'; readonly property: string; readonly value: string | boolean | undefined }
  | { readonly type: 'add'; readonly property: string; readonly text: string; readonly index?: number }
  | { readonly type: 'move'; readonly property: string; readonly from: number; readonly to: number }
  | { readonly type: 'replaceItem'; readonly property: string; readonly index: number; readonly text: string }
  | { readonly type: 'removeItem'; readonly property: string; readonly index: number }
  | { readonly type: 'setOperator'; readonly index: number; readonly operator: string }
  | { readonly type: 'replace'; readonly text: string }
  | { readonly type: 'combine'; readonly operator: 'AND' | 'OR'; readonly text: string }
  | { readonly type: 'remove' | 'negate' };

export function planOf(snapshot: Snapshot, node: Node, operation: Operation): Plan {
  const property = (name: string, ...types: Property['type'][]) => {
    const found = propertiesOf(node, snapshot.parsed.grammar).find((entry) => entry.name === name);
    if (found && types.includes(found.type)) return found;
    throw new TypeError(`${node.kind} has no ${operation.type === 'set' ? 'settable property' : 'list'} "${name}".`);
  };
  const itemOf = (at: { property: string; index: number }) => {
    const items = nodesOf(node, property(at.property, 'list').name);
    checkIndex(at.index, items.length);
    return items[at.index] as Node;
  };
  switch (operation.type) {
    case 'set':
      return set(snapshot, node, property(operation.property, 'part', 'flag', 'choice', 'text'), operation.value);
    case 'add':
      return addItem(snapshot, node, property(operation.property, 'list').name, operation.text, operation.index);
    case 'move':
      return moveItem(snapshot, node, property(operation.property, 'list').name, operation.from, operation.to);
    case 'replaceItem':
      return planOf(snapshot, itemOf(operation), { type: 'replace', text: operation.text });
    case 'removeItem':
      return remove(snapshot, itemOf(operation));
    case 'setOperator':
      return setOperator(snapshot, node, operation.index, operation.operator);
    case 'replace': {
      const place = snapshot.places.get(node);
      if (place && place.role !== 'stray') return replace(snapshot, place, operation.text);
      throw refusal('misplaced-expression', `${node.kind} cannot be replaced on its own.`, snapshot.parsed.text, node);
    }
    case 'combine':
      return combine(snapshot, node, operation.operator, operation.text);
    case 'remove':
      return remove(snapshot, node);
    case 'negate':
      return negate(snapshot, node);
  }
}

function set(snapshot: Snapshot, node: Node, property: Property, value: string | boolean | undefined): Plan {
  const { name, type } = property;
  if (type === 'part' && value === undefined) return clearPart(snapshot, node, name);
  if (type === 'part' && typeof value === 'string') return setPart(snapshot, node, name, value);
  const fits =
    property.type === 'choice'
      ? property.choices.some((choice) => choice === value)
      : typeof value === (type === 'flag' ? 'boolean' : 'string');
  if (!fits) throw new TypeError(`The ${name} of ${node.kind} cannot be ${JSON.stringify(value)}.`);
  // A sign is an operator, so a number that gets one is no longer a literal.
  const isSigned = node.kind === 'Literal' && node.type === 'number' && /^[-+]/.test(String(value));
  if (isSigned) return planOf(snapshot, node, { type: 'replace', text: String(value) });
  return setSetting(snapshot, node, name, value);
}
