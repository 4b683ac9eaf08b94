import type { Span } from '../../../problem.ts';
import { JavaException, raise, refuse } from '../../persistence/exceptions.ts';
import { classOf, stateOf, typeNameOf, type Value } from '../language/classes.ts';
import { assignErased, isInstance, toBoolean } from '../language/conversions.ts';
import { loaded } from '../language/objects.ts';
import { exceptionObject, THROWABLE } from '../library/objects.ts';
import type { Declaration, ForEach, Loop, Statement, Try } from '../syntax/program.ts';
import { evaluateAll, invoke, sourceOf } from './calls.ts';
import { converted, forTypeTest } from './expressions.ts';
import type { Frame, Jump, Machine } from './machine.ts';
import { executeSwitch } from './switch.ts';

/** The later turns of a loop are one step together, so that a loop over thousands of rows can be stepped through. */
const SHOWN_TURNS = 8;

type Outcome = Promise<Jump | undefined>;

export async function execute(machine: Machine, node: Statement, frame: Frame, label?: string): Outcome {
  switch (node.kind) {
    case 'block':
      try {
        for (const statement of node.body) {
          // A loop is wrapped in the block of its own variables, which passes the label on.
          const jump = await execute(machine, statement, frame, label);
          if (jump) return jump;
        }
        return undefined;
      } finally {
        for (const variable of node.locals) frame.delete(variable);
      }
    case 'declare':
      return machine.step(node, frame, () => declare(machine, node, frame));
    case 'expression':
      await machine.step(node, frame, () => machine.evaluate(node.expression, frame));
      return undefined;
    case 'if': {
      const passed = await machine.step(node.condition, frame, async () =>
        toBoolean(await machine.evaluate(node.condition, frame)),
      );
      const branch = passed ? node.whenTrue : node.whenFalse;
      return branch && execute(machine, branch, frame);
    }
    case 'loop':
      return repeat(machine, node, frame, label, loopHeader(machine, node, frame));
    case 'forEach':
      return repeat(machine, node, frame, label, forEachHeader(machine, node, frame));
    case 'switch':
      return executeSwitch(machine, node, frame);
    case 'try':
      return executeTry(machine, node, frame);
    case 'labelled': {
      const jump = await execute(machine, node.body, frame, node.label);
      return jump?.kind === 'break' && jump.label === node.label ? undefined : jump;
    }
    case 'break':
    case 'continue':
      return node;
    case 'return':
    case 'yield': {
      const { kind, value } = node;
      return machine.step(node, frame, async () => ({
        kind,
        value: value ? await machine.evaluate(value, frame) : null,
      }));
    }
    case 'throw':
      return machine.step(node, frame, async () => throwValue(await machine.evaluate(node.value, frame)));
  }
}

async function declare(machine: Machine, { declarators }: Declaration, frame: Frame): Promise<undefined> {
  for (const { variable, value: source } of declarators) {
    if (!source) continue;
    const value = await machine.evaluate(source, frame);
    frame.set(variable, variable.type ? await converted(value, variable.type, source) : value);
  }
}

function throwValue(value: Value): never {
  if (value === null) raise('NullPointerException', 'null cannot be thrown');
  throw THROWABLE.unwrap(value) ?? refuse(`Only an exception can be thrown, not ${typeNameOf(value)}.`);
}

/** Readies a turn of a loop, and tells whether there is one. */
type Header = (turn: number) => Promise<boolean>;

function loopHeader(machine: Machine, { condition, updates, bodyFirst }: Loop, frame: Frame): Header {
  return async (turn) => {
    if (turn > 0 && updates.length > 0) await evaluateAll(machine, updates, frame);
    return !condition || (bodyFirst && turn === 0) || toBoolean(await machine.evaluate(condition, frame));
  };
}

function forEachHeader(machine: Machine, { source, variable }: ForEach, frame: Frame): Header {
  let iterator: Iterator<Value> | undefined;
  return async () => {
    if (!iterator) {
      const value = await machine.evaluate(source, frame);
      if (value === null) return raise('NullPointerException', `"${sourceOf(machine, source)}" is null`);
      await loaded(value);
      const elements = classOf(value).traits.elements?.(stateOf(value));
      iterator =
        elements?.[Symbol.iterator]() ?? refuse(`for needs a collection or an array, not ${typeNameOf(value)}.`);
    }
    const { done, value } = iterator.next();
    if (!done)
      frame.set(variable, variable.type ? assignErased(await forTypeTest(value, variable.type), variable.type) : value);
    return !done;
  };
}

async function repeat(
  machine: Machine,
  node: Loop | ForEach,
  frame: Frame,
  label: string | undefined,
  header: Header,
): Outcome {
  const turns = { count: 0 };
  /** Gives undefined while the loop goes on. */
  const turn = async (number: number): Promise<{ jump?: Jump } | undefined> => {
    if (!(await machine.step(node.header, frame, () => header(number)))) return {};
    if (number >= SHOWN_TURNS) turns.count++;
    const jump = await execute(machine, node.body, frame);
    if (!jump) return undefined;
    const isOwn = 'label' in jump && (jump.label === undefined || (jump.kind === 'continue' && jump.label === label));
    return !isOwn ? { jump } : jump.kind === 'break' ? {} : undefined;
  };
  const run = async (from: number, to: number) => {
    for (let number = from; number < to; number++) {
      const end = await turn(number);
      if (end) return end;
    }
    return undefined;
  };
  const end =
    (await run(0, SHOWN_TURNS)) ?? (await machine.step(node.header, frame, () => run(SHOWN_TURNS, Infinity), turns));
  return end?.jump;
}

/** Java's `finally`, which does not run when the Lab itself ends the script. */
async function withFinally(body: () => Outcome, ending: () => Outcome): Outcome {
  let jump: Jump | undefined;
  try {
    jump = await body();
  } catch (error) {
    const instead = error instanceof JavaException ? await ending() : undefined;
    if (instead) return instead;
    throw error;
  }
  return (await ending()) ?? jump;
}

function executeTry(machine: Machine, node: Try, frame: Frame): Outcome {
  const guarded = async () => {
    try {
      return await withResources(machine, node.resources, node.body, frame);
    } catch (error) {
      const exception = error instanceof JavaException ? exceptionObject(error) : null;
      const clause = node.catches.find(({ types }) => types.some((type) => isInstance(exception, type)));
      if (!clause) throw error;
      frame.set(clause.variable, exception);
      return execute(machine, clause.body, frame).finally(() => frame.delete(clause.variable));
    }
  };
  const { finalizer } = node;
  return finalizer ? withFinally(guarded, () => execute(machine, finalizer, frame)) : guarded();
}

async function withResources(
  machine: Machine,
  [resource, ...rest]: readonly Declaration[],
  body: Statement,
  frame: Frame,
): Outcome {
  if (!resource) return execute(machine, body, frame);
  await execute(machine, resource, frame);
  const closingBrace: Span = { start: body.end - 1, end: body.end };
  const close = async () => {
    for (const { variable } of resource.declarators) {
      const value = frame.get(variable) ?? null;
      if (value !== null) await invoke(machine, value, 'close', []);
    }
    return undefined;
  };
  return withFinally(
    () => withResources(machine, rest, body, frame),
    () => machine.step(closingBrace, frame, close),
  );
}
