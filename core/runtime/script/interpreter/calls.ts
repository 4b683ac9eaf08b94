import { raise, refuse } from '../../persistence/exceptions.ts';
import { ArrayClass, classOf, JavaClass, OBJECT, stateOf, type Value } from '../language/classes.ts';
import { defaultValue } from '../language/conversions.ts';
import { Num } from '../language/numbers.ts';
import { box, loaded } from '../language/objects.ts';
import { callOverload, methodsOf, noSuchMethod } from '../language/overloads.ts';
import { type Callable, LAMBDA } from '../language/parameters.ts';
import { filled } from '../library/collections.ts';
import { asPrimitive } from '../library/collectors.ts';
import { MAX_NESTING } from '../limits.ts';
import type { Call, Expression, Lambda, MethodReference } from '../syntax/program.ts';
import type { Frame, Machine } from './machine.ts';

export async function evaluateAll(
  machine: Machine,
  expressions: readonly Expression[],
  frame: Frame,
): Promise<Value[]> {
  const values: Value[] = [];
  for (const expression of expressions) values.push(await machine.evaluate(expression, frame));
  return values;
}

export function sourceOf({ source }: Machine, { start, end }: Expression): string {
  return source.slice(start, end).replace(/\s+/g, ' ');
}

export async function evaluateCall(machine: Machine, call: Call, frame: Frame): Promise<Value> {
  const target = await machine.evaluate(call.target, frame);
  const args = await evaluateAll(machine, call.args, frame);
  try {
    if (target === null)
      raise(
        'NullPointerException',
        `Cannot invoke "${call.name}()" because "${sourceOf(machine, call.target)}" is null`,
      );
    if (target instanceof Num && !target.boxed && call.target.kind !== 'variable')
      refuse(`${sourceOf(machine, call.target)} is a primitive ${target.kind}, which has no method ${call.name}().`);
    return await invoke(machine, target, call.name, args);
  } catch (error) {
    // In a chain of calls over several lines, this is the line of the one that failed.
    const at = machine.source.indexOf(call.name, call.target.end);
    throw machine.locate(error, { start: Math.max(at, call.start), end: call.end });
  }
}

export async function invoke(machine: Machine, target: Value, name: string, args: readonly Value[]): Promise<Value> {
  if (target === null) return raise('NullPointerException', `Cannot invoke "${name}()" on null`);
  const type = classOf(target);
  const own = type === OBJECT ? [] : methodsOf(type, name);
  const overloads = own.length > 0 ? own : (OBJECT.methods.get(name) ?? refuse(noSuchMethod(type, name, 'methods')));
  if (own.length > 0) await loaded(target);
  const self = own.length > 0 ? stateOf(target) : box(target);
  const result = await callOverload(`${type.name}.${name}`, overloads, args, [self]);
  if (typeof target !== 'string') machine.budget.charge(target);
  return charged(machine, args, result);
}

export async function invokeStatic(
  machine: Machine,
  type: JavaClass,
  name: string,
  args: readonly Value[],
): Promise<Value> {
  const overloads = type.statics.get(name) ?? refuse(noSuchMethod(type, name, 'statics'));
  return charged(machine, args, await callOverload(`${type.name}.${name}`, overloads, args));
}

export async function construct(machine: Machine, type: JavaClass, args: readonly Value[]): Promise<Value> {
  if (type.constructors.length === 0) refuse(`${type.name} cannot be made with new.`);
  return charged(machine, args, await callOverload(`new ${type.name}`, type.constructors, args));
}

/** A method may keep its arguments, and may have made its result. */
function charged({ budget }: Machine, args: readonly Value[], result: Value): Value {
  for (const argument of args) budget.charge(argument);
  budget.charge(result);
  return result;
}

function lambda(machine: Machine, arity: number, body: Callable): Value {
  const call: Callable = async (...args) => {
    machine.budget.step();
    if (machine.callDepth >= MAX_NESTING) raise('StackOverflowError');
    machine.callDepth++;
    try {
      return await body(...args);
    } finally {
      machine.callDepth--;
    }
  };
  return LAMBDA.wrap(Object.defineProperty(call, 'length', { value: arity }));
}

export function evaluateLambda(machine: Machine, { parameters, body }: Lambda, frame: Frame): Value {
  const captured = new Map(frame);
  return lambda(machine, parameters.length, async (...args) => {
    if (args.length !== parameters.length)
      refuse(`This lambda is called with ${args.length} arguments, but takes ${parameters.length}.`);
    const inner = new Map(captured);
    for (const [index, parameter] of parameters.entries()) inner.set(parameter, args[index] ?? null);
    const jump = await machine.execute(body, inner);
    return jump?.kind === 'return' ? jump.value : null;
  });
}

export async function evaluateMethodReference(
  machine: Machine,
  { target, name }: MethodReference,
  frame: Frame,
): Promise<Value> {
  if (!(target instanceof JavaClass)) {
    const object = await machine.evaluate(target, frame);
    return lambda(machine, 1, (...args) => invoke(machine, object, name, args));
  }
  return lambda(machine, 1, (...args) => {
    if (name === 'new' && target instanceof ArrayClass)
      return target.wrap(filled(Number(asPrimitive(args[0] ?? null, 'int').value), defaultValue(target.element)));
    if (name === 'new') return construct(machine, target, args);
    const isStatic = target.statics.get(name)?.some(({ parameters }) => parameters.length === args.length);
    return isStatic ? invokeStatic(machine, target, name, args) : invoke(machine, args[0] ?? null, name, args.slice(1));
  });
}
