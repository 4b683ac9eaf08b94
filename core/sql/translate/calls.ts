import type { FunctionDefinition, OperandKind } from '../../grammar/definitions.ts';
import { FUNCTIONS, findOperator } from '../../grammar/grammars.ts';
import { parameterAt } from '../../grammar/signature.ts';
import { BASIC } from '../../schema/basic-types.ts';
import type { Aggregate, Expression, FunctionCall, Infix, KeywordExpression } from '../../syntax/nodes.ts';
import { isSqlNumber, scalarOf, UNKNOWN_SCALAR } from '../scalars.ts';
import { call, not, row, STAR } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import { template, templateArity, templateFault } from '../tree/template.ts';
import { withClauses, withDistinct } from './aggregates.ts';
import { Arguments } from './arguments.ts';
import { A_BOOLEAN, A_DOUBLE, A_STRING, AN_INTEGER, asInteger, asText, conform } from './coercion.ts';
import type { Context } from './context.ts';
import { DIALECT_FUNCTIONS } from './dialect-functions.ts';
import { refuse } from './refusal.ts';
import { STANDARD_FUNCTIONS } from './standard-functions.ts';
import { momentOf } from './temporal.ts';
import { computed, rebuiltFrom, type ScalarValue, scalarValue, sqlOf, type Value } from './values.ts';

type Call = FunctionCall | Aggregate;

const TRANSLATORS = new Map(Object.entries({ ...STANDARD_FUNCTIONS, ...DIALECT_FUNCTIONS }));

/** Window functions whose result is one of their first argument's values, coded as that is. */
const PASS_THROUGH = new Set(['LAG', 'LEAD', 'FIRST_VALUE', 'LAST_VALUE', 'NTH_VALUE']);

export function callValue(context: Context, node: Call, like?: Value): Value {
  const definition = context.binding.functionOf(node);
  const builtIn = definition !== undefined && definition === FUNCTIONS.get(node.name);
  if (node.name === 'FUNCTION' || node.name === 'FUNC')
    return databaseCall(context, node, builtIn ? undefined : definition);
  if (!builtIn) return declaredCall(context, node, definition?.name ?? node.name, node.args, definition);
  if (node.name === 'SQL') return embeddedSql(context, node);
  if (node.name === 'OPERATOR') return portableOperator(context, node, like);
  if (node.name === 'MODE' || node.name === 'PERCENTILE_DISC') return orderedSetValue(context, node, definition);
  if (PASS_THROUGH.has(node.name)) return windowValue(context, node);
  const translator = TRANSLATORS.get(node.name);
  if (translator) return translator(new Arguments(context, node, like));
  return definition.sql ? declaredCall(context, node, node.name, node.args, definition) : refuse(node, node.name);
}

function nameIn(context: Context, { args: [first], ...node }: Call): string {
  return first?.kind === 'Literal' ? first.value : context.textOf(first ?? node);
}

function databaseCall(context: Context, node: Call, definition: FunctionDefinition | undefined): ScalarValue {
  return declaredCall(context, node, nameIn(context, node), node.args.slice(1), definition);
}

/** A name of one or two parts. The printer quotes what needs it, so this check is for the message's sake. */
const FUNCTION_NAME = /^[\p{L}_][\p{L}\p{N}_$]*(\.[\p{L}_][\p{L}\p{N}_$]*)?$/u;

function declaredCall(
  context: Context,
  node: Call,
  name: string,
  args: readonly Expression[],
  definition?: FunctionDefinition,
): ScalarValue {
  const operands = withDistinct(
    node,
    args.map((argument, at) => operandOf(context, argument, definition && parameterAt(definition, at)?.accepts)),
  );
  if (!definition?.sql && !FUNCTION_NAME.test(name))
    refuse(node, `The function "${name.slice(0, 60)}"`, 'that is not a name');
  const sql: Sql = definition?.sql
    ? filled(definition.sql, operands, node, name)
    : { kind: 'call', name: name.split('.'), args: operands };
  return resultOf(context, node, withClauses(context, node, sql));
}

/** Only PostgreSQL knows in which of its types of number the result is. */
function resultOf(context: Context, node: Expression, sql: Sql): ScalarValue {
  const type = context.binding.typeOf(node);
  if (type.kind !== 'basic') return scalarValue(sql, UNKNOWN_SCALAR);
  const scalar = scalarOf(type);
  return scalarValue(sql, isSqlNumber(scalar.sql) ? { type, sql: undefined } : scalar);
}

function filled(text: string, operands: readonly Sql[], node: Expression, name: string): Sql {
  const fault = templateFault(text);
  if (fault) refuse(node, name, `its SQL ${fault}`);
  const arity = templateArity(text) ?? 0;
  if (arity > operands.length) refuse(node, `${name} with so few arguments`, `its SQL takes ${arity}`);
  return template(text, ...operands);
}

function operandOf(context: Context, node: Expression, accepts: OperandKind | undefined): Sql {
  if (node.kind === 'Star') return STAR;
  switch (accepts) {
    case 'string':
    case 'text':
      return asText(context.scalar(node, A_STRING));
    case 'integer': {
      const value = context.scalar(node, AN_INTEGER);
      // Few of PostgreSQL's functions take a bigint, but a Long that is stored must not be cut.
      return value.scalar.sql === 'bigint' && value.sql.kind === 'column' ? value.sql : asInteger(value);
    }
    case 'number':
      return context.scalar(node, A_DOUBLE).sql;
    case 'boolean':
      return context.scalar(node, A_BOOLEAN).sql;
    case 'temporal':
      return momentOf(context, node).sql;
    default:
      return row(sqlOf(context.value(node)));
  }
}

function embeddedSql(context: Context, node: Call): ScalarValue {
  const operands = node.args.slice(1).map((argument) => operandOf(context, argument, undefined));
  return scalarValue(filled(nameIn(context, node), operands, node, 'SQL()'), UNKNOWN_SCALAR);
}

/** Its result is one of the values that WITHIN GROUP orders. */
function orderedSetValue(context: Context, node: Call, definition: FunctionDefinition): ScalarValue {
  const ordered = node.withinGroup?.items[0] ?? refuse(node, `${node.name} without WITHIN GROUP`);
  return scalarValue(
    declaredCall(context, node, node.name, node.args, definition).sql,
    context.scalar(ordered.expression).scalar,
  );
}

function windowValue(context: Context, node: Call): Value {
  const args = new Arguments(context, node, undefined);
  const value = context.value(args.node(0));
  const offset = args.count > 1 ? [args.integer(1)] : [];
  const otherwise = args.count > 2 ? sqlOf(conform(context.value(args.node(2), value), value)) : [];
  return rebuiltFrom(value, (at, { sql }) =>
    withClauses(context, node, call(node.name, sql, ...offset, ...otherwise.slice(at, at + 1))),
  );
}

/** EclipseLink's operators whose function has another name in JPQL or HQL, or is no function there. */
const OPERATOR_FUNCTIONS = new Map(
  Object.entries({
    TOUPPERCASE: 'UPPER',
    TOLOWERCASE: 'LOWER',
    NVL: 'COALESCE',
    TODAY: 'CURRENT_TIMESTAMP',
    CURRENTDATE: 'CURRENT_DATE',
    CURRENTTIME: 'CURRENT_TIME',
    AVERAGE: 'AVG',
    MAXIMUM: 'MAX',
    MINIMUM: 'MIN',
  }),
);
const OPERATOR_TEMPLATES = new Map(
  Object.entries({
    INITCAP: 'INITCAP(?1)',
    REVERSE: 'REVERSE(?1)',
    TRIM: 'TRIM(?1)',
    LEFTTRIM: 'LTRIM(?*)',
    RIGHTTRIM: 'RTRIM(?*)',
    LEFTPAD: 'LPAD(?*)',
    RIGHTPAD: 'RPAD(?*)',
    INSTRING: 'STRPOS(?1, ?2)',
    TRANSLATE: 'TRANSLATE(?*)',
    LOG: 'LOG(?1)',
    LOCATE: 'STRPOS(?1, ?2)',
    STANDARDDEVIATION: 'STDDEV(?1)',
    VARIANCE: 'VARIANCE(?1)',
  }),
);

function portableOperator(context: Context, node: Call, like: Value | undefined): Value {
  const given = nameIn(context, node);
  const name = OPERATOR_FUNCTIONS.get(given.toUpperCase()) ?? given.toUpperCase();
  const args = node.args.slice(1);
  const translator = OPERATOR_TEMPLATES.has(name) ? undefined : TRANSLATORS.get(name);
  if (translator) return translator(new Arguments(context, { ...node, name, args }, like));
  const text =
    OPERATOR_TEMPLATES.get(name) ?? FUNCTIONS.get(name)?.sql ?? refuse(node, `The operator "${given.slice(0, 60)}"`);
  return scalarValue(
    filled(
      text,
      args.map((argument) => operandOf(context, argument, undefined)),
      node,
      given,
    ),
    UNKNOWN_SCALAR,
  );
}

const ARRAY_OPERATORS = new Map([
  ['CONTAINS', '?2 = ANY (?1)'],
  ['INCLUDES', '?1 @> ?2'],
  ['INTERSECTS', '?1 && ?2'],
]);

export function infixValue(context: Context, node: Infix): ScalarValue {
  const definition = findOperator(context.binding.grammar, node.operator);
  const text =
    definition?.sql ??
    ARRAY_OPERATORS.get(node.operator) ??
    refuse(node, `The operator ${node.operator}`, 'it is declared without SQL');
  const operands = [operandOf(context, node.left, definition?.left), operandOf(context, node.right, definition?.right)];
  const sql = filled(text, operands, node, node.operator);
  return node.negated ? computed(not(sql), BASIC.Boolean) : resultOf(context, node, sql);
}

export function keywordValue(context: Context, node: KeywordExpression): ScalarValue {
  const definition = context.binding.grammar.expressions.get(node.keyword);
  if (!definition?.sql) return refuse(node, node.keyword, 'it is declared without SQL');
  const kinds = definition.parts.flatMap((part) => (typeof part === 'string' ? [] : [part.accepts]));
  const operands = node.operands.map((operand, at) => operandOf(context, operand, kinds[at]));
  return resultOf(context, node, filled(definition.sql, operands, node, node.keyword));
}
