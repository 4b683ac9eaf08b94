import { raise, refuse } from '../../persistence/exceptions.ts';
import {
  ANY_ARRAY,
  ArrayClass,
  classOf,
  type JavaClass,
  OBJECT,
  PRIMITIVES,
  STRING,
  typeNameOf,
  type Value,
} from '../language/classes.ts';
import { assign, assignErased, cast, defaultValue, isInstance, toBoolean } from '../language/conversions.ts';
import { convert, int, Num, promote, widensTo } from '../language/numbers.ts';
import { revealed, textOf } from '../language/objects.ts';
import { applyBinary, applyUnary } from '../language/operators.ts';
import { filled } from '../library/collections.ts';
import { checkLength } from '../limits.ts';
import type { Assignment, Binary, Expression, Place, Variable } from '../syntax/program.ts';
import { numericKindOf, staticTypeOf } from '../syntax/static-types.ts';
import {
  construct,
  evaluateAll,
  evaluateCall,
  evaluateLambda,
  evaluateMethodReference,
  invokeStatic,
  sourceOf,
} from './calls.ts';
import type { Frame, Machine } from './machine.ts';
import { executeSwitch } from './switch.ts';

const STRING_IDENTITY =
  'In Java, == asks whether two strings are the same object, and a string read from the database is not the same as ' +
  'a literal. The Lab compared their text. Use equals().';

export async function evaluate(machine: Machine, node: Expression, frame: Frame): Promise<Value> {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'variable':
      return read(node.variable, frame);
    case 'element':
      return (await slotOf(machine, node, frame)).get();
    case 'length':
      return int((await arrayAt(machine, node.array, frame)).items.length);
    case 'new':
      return construct(machine, node.type, await evaluateAll(machine, node.args, frame));
    case 'emptyArray':
      return emptyArray(machine, node.type, (await evaluateAll(machine, node.lengths, frame)).map(toIndex));
    case 'array':
      return node.type.wrap(
        (await evaluateAll(machine, node.items, frame)).map((item) => assign(item, node.type.element)),
      );
    case 'call':
      return evaluateCall(machine, node, frame);
    case 'staticCall':
      return invokeStatic(machine, node.type, node.name, await evaluateAll(machine, node.args, frame));
    case 'assign':
      return evaluateAssignment(machine, node, frame);
    case 'binary':
      return evaluateBinary(machine, node, frame);
    case 'unary':
      return applyUnary(node.operator, await evaluate(machine, node.operand, frame));
    case 'conditional': {
      const passed = toBoolean(await evaluate(machine, node.condition, frame));
      const [taken, other] = passed ? [node.whenTrue, node.whenFalse] : [node.whenFalse, node.whenTrue];
      return promoteBranch(await evaluate(machine, taken, frame), other);
    }
    case 'cast':
      return cast(await forTypeTest(await evaluate(machine, node.operand, frame), node.type), node.type);
    case 'instanceOf': {
      const value = await forTypeTest(await evaluate(machine, node.operand, frame), node.type);
      if (node.variable && isInstance(value, node.type)) frame.set(node.variable, value);
      return isInstance(value, node.type);
    }
    case 'lambda':
      return evaluateLambda(machine, node, frame);
    case 'methodReference':
      return evaluateMethodReference(machine, node, frame);
    case 'switch': {
      const jump = await executeSwitch(machine, node, frame);
      return jump?.kind === 'yield' ? jump.value : refuse('No case of this switch gave a value.');
    }
  }
}

function read(variable: Variable, frame: Frame): Value {
  const value = frame.get(variable);
  return value === undefined ? refuse(`The variable ${variable.name} has not been given a value.`) : value;
}

export async function forTypeTest(value: Value, type: JavaClass): Promise<Value> {
  if (!isInstance(value, type)) await revealed(value);
  return value;
}

/** `ok ? 1 : 2.5` is a double whichever way it goes. */
function promoteBranch(value: Value, other: Expression): Value {
  const kind = numericKindOf(other);
  if (!kind || !(value instanceof Num)) return value;
  const keepsItsType =
    kind === value.kind || (other.kind === 'literal' && kind === 'int' && widensTo(value.kind, 'int'));
  return convert(value, keepsItsType ? value.kind : promote(kind, value.kind));
}

/** What a variable of that type holds after being given the value of `source`. */
export async function converted(value: Value, type: JavaClass, source: Expression): Promise<Value> {
  const comesFromContainer =
    source.kind === 'call' && /^(get(First|Last|SingleResult\w*|Value|Key)?|next)$/.test(source.name);
  return comesFromContainer ? assignErased(await forTypeTest(value, type), type) : assign(value, type);
}

function toIndex(value: Value): number {
  return Number((assign(value, PRIMITIVES.int) as Num).value);
}

function emptyArray(machine: Machine, type: ArrayClass, [length = 0, ...inner]: number[]): Value {
  const { element } = type;
  const items = filled(length, defaultValue(element));
  machine.budget.step();
  const array = type.wrap(items);
  machine.budget.charge(array);
  if (inner.length > 0 && element instanceof ArrayClass)
    for (const index of items.keys()) items[index] = emptyArray(machine, element, inner);
  return array;
}

async function arrayAt(machine: Machine, expression: Expression, frame: Frame) {
  const value = await evaluate(machine, expression, frame);
  if (value === null) return raise('NullPointerException', `The array "${sourceOf(machine, expression)}" is null`);
  const items =
    ANY_ARRAY.unwrap(value) ??
    refuse(`${sourceOf(machine, expression)} is of type ${typeNameOf(value)}, not an array.`);
  return { items, element: (classOf(value) as ArrayClass).element };
}

interface Slot {
  readonly type: JavaClass;
  get(): Value;
  set(value: Value): void;
}

async function slotOf(machine: Machine, place: Place, frame: Frame): Promise<Slot> {
  if (place.kind === 'variable') {
    const { variable } = place;
    const current = frame.get(variable);
    const type = variable.type ?? (current instanceof Num && !current.boxed ? PRIMITIVES[current.kind] : OBJECT);
    return { type, get: () => read(variable, frame), set: (value) => void frame.set(variable, value) };
  }
  const { items, element } = await arrayAt(machine, place.array, frame);
  const index = toIndex(await evaluate(machine, place.index, frame));
  if (index < 0 || index >= items.length)
    raise('ArrayIndexOutOfBoundsException', `Index ${index} out of bounds for length ${items.length}`);
  const set = (value: Value) => {
    machine.budget.charge(value);
    items[index] = value;
  };
  return { type: element, get: () => items[index] ?? null, set };
}

async function evaluateAssignment(machine: Machine, node: Assignment, frame: Frame): Promise<Value> {
  const slot = await slotOf(machine, node.place, frame);
  if (!node.operator) {
    const value = await converted(await evaluate(machine, node.value, frame), slot.type, node.value);
    slot.set(value);
    return value;
  }
  const before = slot.get();
  const operand = await evaluate(machine, node.value, frame);
  const joins = node.operator === '+' && (slot.type === STRING || typeof before === 'string');
  const result = joins ? await concatenate(before, operand) : applyBinary(node.operator, before, operand);
  const narrowed = before instanceof Num && result instanceof Num ? convert(result, before.kind) : result;
  const after = assign(narrowed, slot.type);
  slot.set(after);
  return node.postfix ? before : after;
}

async function concatenate(left: Value, right: Value): Promise<string> {
  const text = (await textOf(left)) + (await textOf(right));
  checkLength(text.length);
  return text;
}

/** A null beside `+` is a String if the text says so, or if the other operand is nothing that could be added to. */
function joinsNull(node: Binary, left: Value, right: Value): boolean {
  const other = left ?? right;
  if (left !== null && right !== null) return false;
  return (other !== null && !(other instanceof Num)) || staticTypeOf(node) === STRING;
}

async function evaluateBinary(machine: Machine, node: Binary, frame: Frame): Promise<Value> {
  const { operator } = node;
  const left = await evaluate(machine, node.left, frame);
  if (operator === '&&' || operator === '||')
    return toBoolean(left) === (operator === '||') ? left : toBoolean(await evaluate(machine, node.right, frame));
  const right = await evaluate(machine, node.right, frame);
  const hasString = typeof left === 'string' || typeof right === 'string';
  if (operator === '+' && (hasString || joinsNull(node, left, right))) return concatenate(left, right);
  if (hasString && left === right) machine.note(STRING_IDENTITY);
  return applyBinary(operator, left, right);
}
