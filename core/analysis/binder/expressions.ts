import { castType } from '../../grammar/cast-types.ts';
import { DATE_FIELDS } from '../../grammar/date-fields.ts';
import { findOperator } from '../../grammar/grammars.ts';
import { operandsOf } from '../../grammar/signature.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { commonType, familyOf } from '../../schema/promotion.ts';
import { elementOf, type Type, UNKNOWN } from '../../schema/types.ts';
import type {
  Arithmetic,
  Case,
  Condition,
  Constructor,
  Expression,
  In,
  Infix,
  KeywordExpression,
  Path,
  Subscript,
  Treat,
} from '../../syntax/nodes.ts';
import { resultsOf } from '../../syntax/tree.ts';
import { attributeOf } from '../binding.ts';
import type { Binder } from './binder.ts';
import { bindCall } from './calls.ts';
import { expectAlike, expectKind, expectType } from './expectations.ts';
import { navigate } from './navigation.ts';
import { findClass, findEntity, resolveValue, setReference } from './paths.ts';
import { arithmeticType, literalType, resultType, rowType } from './value-types.ts';

/** Resolves the names in an expression, and gives it and each of its parts a type. */
export function bind(b: Binder, expression: Expression): Type {
  return expression.kind === 'Path' ? bindPath(b, expression) : b.setType(expression, typeAfterBinding(b, expression));
}

export function bindAs(b: Binder, expression: Expression | undefined, expected: Type): void {
  if (!expression) return;
  if (bind(b, expression) !== expected) expectType(b, expression, expected);
}

function bindAlike(b: Binder, peers: readonly Expression[]): void {
  for (const peer of peers) bind(b, peer);
  expectAlike(b, peers);
}

function bindPath(b: Binder, path: Path): Type {
  if (!path.base) return setReference(b, path, resolveValue(b, path));
  return setReference(
    b,
    path,
    navigate(b, path, { variable: undefined, implicit: false, type: bind(b, path.base), joining: false }),
  );
}

function typeAfterBinding(b: Binder, node: Exclude<Expression, Path>): Type {
  switch (node.kind) {
    case 'Literal':
      return literalType(node);
    case 'Parameter':
      if (node.name) b.noteParameter(node.name, node.start, UNKNOWN, undefined);
      return UNKNOWN;
    case 'Parenthesized':
      return bind(b, node.expression);
    case 'Unary':
      return arithmeticType([bind(b, node.operand)]);
    case 'Arithmetic':
      return bindArithmetic(b, node);
    case 'Concatenation':
      for (const operand of node.operands) bindAs(b, operand, BASIC.String);
      return BASIC.String;
    case 'FunctionCall':
    case 'Aggregate':
      return bindCall(b, node, bind);
    case 'Case':
      return bindCase(b, node);
    case 'Subquery':
      return rowType(b.bindQuery(b, node.query));
    case 'Quantified':
      return elementOf(bind(b, node.source));
    case 'Tuple':
      return { kind: 'tuple', items: node.items.map((item) => bind(b, item)) };
    case 'ValueList':
    case 'ArrayLiteral':
      for (const item of node.items) bind(b, item);
      return UNKNOWN;
    case 'Trim':
      bindAs(b, node.character, BASIC.Character);
      bindAs(b, node.expression, BASIC.String);
      return BASIC.String;
    case 'Cast': {
      const target =
        node.target.kind === 'TypeName' ? b.setType(node.target, castType(node.target.name) ?? UNKNOWN) : UNKNOWN;
      bindAs(b, node.expression, target);
      return target;
    }
    case 'Extract':
      bindAs(b, node.expression, BASIC.LocalDateTime);
      return (node.field.kind === 'Identifier' && DATE_FIELDS.get(node.field.name.toUpperCase())?.type) || UNKNOWN;
    case 'Treat':
      return treatedType(b, node, bind(b, node.expression));
    case 'Constructor':
      return bindConstructor(b, node);
    case 'Duration':
      bindAs(b, node.expression, node.by ? BASIC.Duration : BASIC.Integer);
      return node.by ? BASIC.Long : BASIC.Duration;
    case 'Subscript':
      return bindSubscript(b, node);
    case 'Infix':
      return bindInfix(b, node);
    case 'KeywordExpression':
      return bindKeywordExpression(b, node);
    case 'Star':
    case 'Opaque':
    case 'Missing':
      return UNKNOWN;
    default:
      bindCondition(b, node);
      return BASIC.Boolean;
  }
}

function bindCondition(b: Binder, node: Condition): void {
  switch (node.kind) {
    case 'Comparison':
      bindAlike(b, [node.left, node.right]);
      break;
    case 'Logical':
      for (const operand of node.operands) bindAs(b, operand, BASIC.Boolean);
      break;
    case 'Not':
      bindAs(b, node.operand, BASIC.Boolean);
      break;
    case 'Between':
      bindAlike(b, [node.expression, node.lower, node.upper]);
      break;
    case 'DistinctFrom':
      bindAlike(b, [node.expression, node.other]);
      break;
    case 'In':
      bindIn(b, node);
      break;
    case 'Like':
      bindAs(b, node.expression, BASIC.String);
      bindAs(b, node.pattern, BASIC.String);
      bindAs(b, node.escape, BASIC.Character);
      break;
    case 'Is':
      bindAs(b, node.expression, node.test === 'TRUE' || node.test === 'FALSE' ? BASIC.Boolean : UNKNOWN);
      break;
    case 'MemberOf':
      bindAs(b, node.expression, elementOf(bind(b, node.collection)));
      break;
    case 'Exists':
      bind(b, node.source);
      break;
    default:
      node satisfies never;
  }
}

function bindIn(b: Binder, { expression, source }: In): void {
  const tested = bind(b, expression);
  const held = bind(b, source);
  if (source.kind === 'ValueList') expectAlike(b, [expression, ...source.items]);
  else if (source.kind !== 'Parameter') expectType(b, expression, elementOf(held));
  else expectType(b, source, { kind: 'collection', collection: 'list', element: tested }, attributeOf(b, expression));
}

/** A parameter takes the type of the numbers beside it, while any other unknown operand leaves the result unknown. */
function bindArithmetic(b: Binder, { operands }: Arithmetic): Type {
  const types = operands.map((operand) => bind(b, operand));
  if (!types.includes(UNKNOWN)) return arithmeticType(types);
  const known = arithmeticType(types.filter((type) => type !== UNKNOWN));
  if (familyOf(known) !== 'number') return UNKNOWN;
  for (const operand of operands) expectType(b, operand, known);
  return operands.every((operand) => b.types.has(operand)) ? known : UNKNOWN;
}

function bindCase(b: Binder, node: Case): Type {
  const { operand, branches } = node;
  const tests = branches.filter((branch) => branch.kind === 'When').map((when) => when.test);
  if (operand) bindAlike(b, [operand, ...tests]);
  else for (const test of tests) bindAs(b, test, BASIC.Boolean);
  const results = resultsOf(node);
  bindAlike(b, results);
  return commonType(results.map((result) => b.types.get(result) ?? UNKNOWN));
}

export function treatedType(b: Binder, { target }: Treat, treated: Type): Type {
  if (target.kind === 'Missing') return UNKNOWN;
  const embeddable = treated.kind === 'embeddable' ? b.metamodel?.types.get(target.name) : undefined;
  const subtype = b.setType(target, findEntity(b.metamodel, target.name) ?? embeddable ?? UNKNOWN);
  return treated.kind === 'collection' ? { ...treated, element: subtype } : subtype;
}

function bindConstructor(b: Binder, { target, args }: Constructor): Type {
  for (const item of args) b.setType(item, bind(b, item.expression));
  if (target.kind === 'Missing') return UNKNOWN;
  if (/^(map|list)$/i.test(target.name)) return { kind: 'unknown', name: /^m/i.test(target.name) ? 'Map' : 'List' };
  const unqualified = b.metamodel?.bySimpleName(target.name)[0];
  return b.setType(
    target,
    findClass(b.metamodel, target.name) ?? unqualified ?? { kind: 'unknown', name: target.name.replaceAll('$', '.') },
  );
}

function bindSubscript(b: Binder, { base, index, upTo }: Subscript): Type {
  const collection = bind(b, base);
  if (collection.kind !== 'collection') {
    bind(b, index);
    bindAs(b, upTo, BASIC.Integer);
    return UNKNOWN;
  }
  bindAs(b, index, collection.key ?? BASIC.Integer);
  bindAs(b, upTo, BASIC.Integer);
  return upTo ? collection : collection.element;
}

function bindInfix(b: Binder, { left, operator, right }: Infix): Type {
  const definition = findOperator(b.grammar, operator);
  const types = [bind(b, left), bind(b, right)];
  expectKind(b, left, definition?.left);
  expectKind(b, right, definition?.right);
  return definition ? resultType(definition.returns, types) : UNKNOWN;
}

function bindKeywordExpression(b: Binder, { keyword, operands }: KeywordExpression): Type {
  const definition = b.grammar.expressions.get(keyword);
  const types = operands.map((operand) => bind(b, operand));
  if (!definition) return UNKNOWN;
  for (const [index, operand] of operands.entries()) expectKind(b, operand, operandsOf(definition)[index]?.accepts);
  return resultType(definition.returns, types);
}
