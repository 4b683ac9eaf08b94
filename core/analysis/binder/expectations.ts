import type { OperandKind } from '../../grammar/definitions.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { familyOf } from '../../schema/promotion.ts';
import { type Attribute, type EnumType, type Type, UNKNOWN } from '../../schema/types.ts';
import type { Expression, Path } from '../../syntax/nodes.ts';
import { resultsOf, withoutParentheses } from '../../syntax/tree.ts';
import { attributeOf } from '../binding.ts';
import { type Binder, UNRESOLVED } from './binder.ts';
import { nameAt } from './navigation.ts';
import { constantOf, setReference } from './paths.ts';

/** Types flow up from the leaves, except into parameters and bare names, which take theirs from what stands beside them. */

const PASSES_THROUGH: ReadonlySet<string> = new Set(['COALESCE', 'NULLIF', 'IFNULL', 'GREATEST', 'LEAST', 'ABS']);

export function expectType(b: Binder, expression: Expression, type: Type, attribute?: Attribute): void {
  if (type === UNKNOWN || type.kind === 'null') return;
  switch (expression.kind) {
    case 'Parameter':
      b.setExpected(expression, type);
      if (!b.types.has(expression)) b.setType(expression, type);
      b.noteParameter(expression.name, expression.start, type, attribute);
      break;
    case 'Path':
      reconsider(b, expression, type);
      break;
    case 'Parenthesized':
      passOn(b, expression, [expression.expression], type, attribute);
      break;
    case 'Unary':
      passOn(b, expression, [expression.operand], type, attribute);
      break;
    case 'Arithmetic':
      if (familyOf(type) === 'number') passOn(b, expression, expression.operands, type, undefined);
      break;
    case 'Case':
      passOn(b, expression, resultsOf(expression), type, attribute);
      break;
    case 'FunctionCall':
      if (PASSES_THROUGH.has(expression.name)) passOn(b, expression, expression.args, type, attribute);
      break;
    case 'Tuple':
      if (type.kind === 'tuple')
        for (const [index, item] of expression.items.entries()) expectType(b, item, type.items[index] ?? UNKNOWN);
      break;
  }
}

/** An expression that has a type of its own has already told its operands. */
function passOn(
  b: Binder,
  whole: Expression,
  operands: readonly Expression[],
  type: Type,
  attribute: Attribute | undefined,
): void {
  if (b.types.has(whole)) return;
  for (const operand of operands) expectType(b, operand, type, attribute);
  if (operands.some((operand) => b.types.has(operand))) b.setType(whole, type);
}

/** Values that are compared with each other, or that stand in for each other, tell each other their type. */
export function expectAlike(b: Binder, peers: readonly Expression[]): void {
  let model: Expression | undefined;
  let attribute: Attribute | undefined;
  for (const peer of peers) {
    const type = b.types.get(peer);
    if (!type || type.kind === 'null' || type.kind === 'collection') continue;
    attribute = attributeOf(b, withoutParentheses(peer));
    if (attribute || type.kind === 'entityClass' || !model) model = peer;
    if (attribute || type.kind === 'entityClass') break;
  }
  if (!model) return;
  const type = b.typeOf(model);
  for (const peer of peers) if (peer !== model) expectType(b, peer, type, attribute);
}

const TYPE_OF_KIND: Partial<Record<OperandKind, Type>> = {
  string: BASIC.String,
  text: BASIC.String,
  integer: BASIC.Integer,
  number: BASIC.Double,
  boolean: BASIC.Boolean,
  temporal: BASIC.LocalDateTime,
};

export function expectKind(b: Binder, expression: Expression, kind: OperandKind | undefined): void {
  expectType(b, expression, (kind && TYPE_OF_KIND[kind]) ?? UNKNOWN);
}

function reconsider(b: Binder, path: Path, expected: Type): void {
  const reference = b.referenceOf(path);
  const isResolved = reference.kind === 'navigation' ? reference.complete : reference.kind !== 'unresolved';
  if (!isResolved) b.setExpected(path, expected);
  if (path.base) return;
  const last = nameAt(path, path.segments.length - 1) ?? '';
  if (expected.kind === 'enum') {
    const isBare = path.segments.length === 1 && !isResolved;
    const isAmbiguous = reference.kind === 'enumConstant' && !reference.qualified;
    if (isBare || isAmbiguous) asConstant(b, path, expected, last);
  } else if (path.segments.length > 1) return;
  else if (expected.kind === 'entityClass') asEntityName(b, path, last, isResolved);
  // HQL takes a bare constant beside an enum, and an unknown type may be one.
  else if (expected.kind === 'unknown' && !isResolved && b.grammar.base === 'hibernate' && /^\p{Lu}/u.test(last))
    setReference(b, path, UNRESOLVED);
}

function asConstant(b: Binder, path: Path, type: EnumType, name: string): void {
  const reference = constantOf(type, name, false);
  const isMeantAsConstant = path.segments.length === 1 && name === name.toUpperCase();
  const isNamesake =
    path.segments.length === 1 || type.className.endsWith(`.${nameAt(path, path.segments.length - 2)}`);
  if (reference.kind === 'enumConstant' ? isNamesake : isMeantAsConstant) setReference(b, path, reference);
}

/** Beside TYPE, `Student` is the entity even where `student` is a variable. */
function asEntityName(b: Binder, path: Path, name: string, isResolved: boolean): void {
  const entity = b.metamodel?.entities.get(name);
  if (entity) setReference(b, path, { kind: 'entity', entity });
  else if (!isResolved) setReference(b, path, b.metamodel ? { kind: 'unresolved', sought: 'entity' } : UNRESOLVED);
}
