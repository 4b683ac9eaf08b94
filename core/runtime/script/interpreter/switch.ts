import { raise, refuse } from '../../persistence/exceptions.ts';
import { classOf, type Value } from '../language/classes.ts';
import { Num } from '../language/numbers.ts';
import { equals } from '../language/objects.ts';
import type { Case, Switch } from '../syntax/program.ts';
import type { Frame, Jump, Machine } from './machine.ts';

/** A `yield` comes back as it is, for a switch expression to take its value from. */
export async function executeSwitch(machine: Machine, node: Switch, frame: Frame): Promise<Jump | undefined> {
  const first = await machine.step(node.subject, frame, () => chooseCase(machine, node, frame));
  for (const { body, fallsThrough } of first < 0 ? [] : node.cases.slice(first)) {
    for (const statement of body) {
      const jump = await machine.execute(statement, frame);
      if (jump) return jump.kind === 'break' && jump.label === undefined ? undefined : jump;
    }
    if (!fallsThrough) break;
  }
  return undefined;
}

async function chooseCase(machine: Machine, { subject, cases }: Switch, frame: Frame): Promise<number> {
  const value = await machine.evaluate(subject, frame);
  for (const [index, { labels }] of cases.entries())
    for (const label of labels) if (matches(value, await labelValue(machine, label, value, frame))) return index;
  if (value === null) raise('NullPointerException', 'A switch cannot be on null');
  return cases.findIndex(({ labels }) => labels.length === 0);
}

async function labelValue(
  machine: Machine,
  label: Case['labels'][number],
  subject: Value,
  frame: Frame,
): Promise<Value> {
  if (typeof label !== 'string') return machine.evaluate(label, frame);
  if (subject === null) return label;
  return classOf(subject).constants.get(label) ?? refuse(`${classOf(subject).name} has no constant ${label}.`);
}

function matches(value: Value, label: Value): boolean {
  return value instanceof Num && label instanceof Num ? value.value === label.value : equals(value, label);
}
