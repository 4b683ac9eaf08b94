import { closestNames } from '../../../spelling.ts';
import { refuse } from '../../persistence/exceptions.ts';
import {
  ArrayClass,
  isObject,
  type JavaClass,
  type Method,
  PrimitiveClass,
  typeNameOf,
  type Value,
} from './classes.ts';

export function methodsOf(type: JavaClass, name: string): Method[] {
  return type.ancestry.flatMap((ancestor) => ancestor.methods.get(name) ?? []);
}

export function noSuchMethod(type: JavaClass, name: string, table: 'methods' | 'statics'): string {
  const known = type.ancestry.flatMap((ancestor) => [...ancestor[table].keys()]);
  const kind = table === 'statics' ? 'static method' : 'method';
  const hint = didYouMean(name, known) || (type.traits.advice ? ` ${type.traits.advice}` : '');
  return `The Lab knows no ${kind} ${name}() of ${type.name}.${hint}`;
}

export function didYouMean(name: string, candidates: Iterable<string>): string {
  const [nearest] = closestNames(name, candidates, 1);
  return nearest ? ` Did you mean ${nearest}?` : '';
}

/** Calls the first overload that fits, in Java's three rounds: as typed, with boxing, with varargs. */
export async function callOverload(
  title: string,
  overloads: readonly Method[],
  args: readonly Value[],
  self: readonly unknown[] = [],
): Promise<Value> {
  const method =
    overloads.find((candidate) => fits(candidate, args, false)) ??
    overloads.find((candidate) => fits(candidate, args, true)) ??
    overloads.find((candidate) => fitsVariadic(candidate, args));
  if (!method) return refuse(mismatch(title, overloads, args));
  const converted = [...self];
  for (const [index, parameter] of method.parameters.entries()) {
    const values: unknown[] = [];
    for (const value of parameter.variadic ? spread(args.slice(index)) : [args[index] ?? null])
      values.push(await parameter.convert(value));
    converted.push(parameter.variadic ? values : values[0]);
  }
  return (await method.body(...(converted as never[]))) ?? null;
}

function fits({ parameters }: Method, args: readonly Value[], boxing: boolean): boolean {
  return (
    parameters.length === args.length &&
    parameters.every((parameter, index) => !parameter.variadic && parameter.accepts(args[index] ?? null, boxing))
  );
}

function fitsVariadic({ parameters }: Method, args: readonly Value[]): boolean {
  const fixed = parameters.length - 1;
  if (!parameters[fixed]?.variadic || args.length < fixed) return false;
  const all = [...args.slice(0, fixed), ...spread(args.slice(fixed))];
  return all.every((value, index) => parameters[Math.min(index, fixed)]?.accepts(value, true));
}

/** A lone array of objects stands for the variable arguments themselves. */
function spread(rest: readonly Value[]): readonly Value[] {
  const [only = null] = rest;
  if (rest.length !== 1 || !isObject(only) || !(only.type instanceof ArrayClass)) return rest;
  return only.type.element instanceof PrimitiveClass ? rest : (only.state as Value[]);
}

function mismatch(title: string, overloads: readonly Method[], args: readonly Value[]): string {
  const forms = new Set(overloads.map(({ parameters }) => `(${parameters.map(({ name }) => name).join(', ')})`));
  return `${title} does not take (${args.map(typeNameOf).join(', ')}). It takes ${[...forms].join(' or ')}.`;
}
