import type { FunctionDefinition } from '../../grammar/definitions.ts';
import type { FeatureId } from '../../grammar/features.ts';
import { FUNCTIONS, findFunction } from '../../grammar/grammars.ts';
import { parameterAt, signatureOf } from '../../grammar/signature.ts';
import { countOf } from '../../wording.ts';
import type { Aggregate, Expression, FunctionCall } from '../nodes.ts';
import { atQualifiedStar, star, typeName } from './names.ts';
import { isPathLike, opaque, scalar, value } from './operands.ts';
import type { Parser } from './parser.ts';
import { filter, over, withinGroup } from './windows.ts';

export type Call = FunctionCall | Aggregate;

/** Their arguments have a syntax of their own, which is not read. */
const HAS_OWN_SYNTAX = /^(JSON_|XML)/;
const JAVA_METHOD = /\.(?:(?:get|is|to)[A-Z]\w*|size|length|equals\w*|contains|startsWith|endsWith|name|ordinal)$/;
const NAME_FIRST: ReadonlySet<string> = new Set(['FUNCTION', 'FUNC', 'OPERATOR', 'SQL', 'TABLE']);

/** The argument counts that depend on the grammar. */
function featureOfCount(name: string, count: number): FeatureId | undefined {
  if (name === 'SUBSTRING' && count === 2) return 'shortSubstring';
  if (name === 'CONCAT' && count > 2) return 'longConcat';
  if (count === 1 && (name === 'ROUND' || name === 'CONCAT' || name === 'COALESCE')) return 'shortCall';
  return undefined;
}

function noteUse(p: Parser, name: string, definition: FunctionDefinition | undefined, start: number): void {
  if (!definition) p.useFrom(JAVA_METHOD.test(p.text.slice(start, p.end)) ? 'javaMethod' : 'unknownFunction', start);
  else if (definition.since !== '1.0' && definition === FUNCTIONS.get(name)) p.useFrom(definition, start);
}

/** A function that is written without parentheses, once its words are taken. */
export function bareCall(p: Parser, name: string, start: number): FunctionCall {
  noteUse(p, name, findFunction(p.grammar, name), start);
  if (p.at('(') && p.peek().word === ')') {
    const open = p.next();
    p.next();
    p.useFrom('emptyParentheses', open.start);
  }
  const none = undefined;
  return {
    kind: 'FunctionCall',
    name,
    distinct: false,
    args: [],
    withinGroup: none,
    filter: none,
    over: none,
    start,
    end: p.end,
  };
}

/** The parser stands at the "(" after the name. */
export function call(p: Parser, name: string, start: number): Call {
  const definition = findFunction(p.grammar, name);
  noteUse(p, name, definition, start);
  const faultsBefore = p.faults.length;
  p.next();
  const distinct = (definition?.aggregate ?? true) && p.eat('DISTINCT');
  const args = p.at(')') && !distinct ? [] : argumentList(p, name, definition);
  p.closeParenthesis();
  const node: Call = {
    kind: definition?.aggregate ? 'Aggregate' : 'FunctionCall',
    name,
    distinct,
    args,
    withinGroup: withinGroup(p),
    filter: filter(p),
    over: over(p),
    start,
    end: p.end,
  };
  if (definition && p.faults.length === faultsBefore) checkArguments(p, node, definition);
  return node;
}

function argumentList(p: Parser, name: string, definition: FunctionDefinition | undefined): Expression[] {
  if (!definition && HAS_OWN_SYNTAX.test(name) && !p.atEnd()) return [opaque(p)];
  if (p.at('*') && (name === 'COUNT' || !definition)) {
    const { start, end } = p.next();
    p.use('countStar', { start, end });
    return [{ kind: 'Star', start, end }];
  }
  if (name === 'COUNT' && atQualifiedStar(p)) return [star(p)];
  if (definition?.separators) return separatedArguments(p, definition.separators);
  if (name === 'FUNCTION' && p.peek().word === 'AS') return typedFunctionArguments(p);
  const args = p.commaList(argument);
  if (name === 'LISTAGG' && p.at('ON')) args.push(opaque(p));
  return args;
}

/** HQL's `FUNCTION('name' AS Type, ...)`. The type is passed over. */
function typedFunctionArguments(p: Parser): Expression[] {
  const name = argument(p);
  const { start } = p.next();
  typeName(p, 'a type');
  p.useFrom('typedFunction', start);
  return p.eat(',') ? [name, ...p.commaList(argument)] : [name];
}

function argument(p: Parser): Expression {
  return value(p, 'an argument');
}

/** `SUBSTRING(s FROM 1 FOR 2)`, or the same with commas. */
function separatedArguments(p: Parser, separators: readonly string[]): Expression[] {
  const args = [scalar(p, 'an argument')];
  while (p.at(',') || separators.includes(p.token.word)) {
    const separator = p.next();
    if (separator.word !== ',') p.use('separator', separator);
    // The side of PAD comes last when no character follows it.
    if (p.at(')') && (separator.word === 'LEADING' || separator.word === 'TRAILING')) break;
    args.push(scalar(p, 'an argument'));
  }
  return args;
}

function checkArguments(p: Parser, node: Call, definition: FunctionDefinition): void {
  const { name, args } = node;
  const feature = featureOfCount(name, args.length);
  if (feature) p.use(feature, node);
  else checkCount(p, node, definition);

  const [first] = args;
  if (!first) return;
  if (NAME_FIRST.has(name)) {
    const named = first.kind === 'Literal' ? first.type === 'string' : name === 'FUNCTION' && first.kind === 'Path';
    if (!named || (first.kind === 'Path' && p.grammar.base !== 'hibernate'))
      p.fault('misplaced-expression', `The first argument of ${name} must be a string in quotes.`, first);
  } else if (definition.aggregate) {
    if (definition.since && !isPathLike(first) && first.kind !== 'Star') p.use('aggregateExpression', first);
  } else checkPathArgument(p, name, first, parameterAt(definition, 0)?.accepts);
}

function checkPathArgument(p: Parser, name: string, first: Expression, accepts: string | undefined): void {
  if (accepts !== 'variable' && accepts !== 'collection' && accepts !== 'entity') return;
  if (!isPathLike(first) && first.kind !== 'FunctionCall' && !(accepts === 'entity' && first.kind === 'Parameter'))
    p.fault('misplaced-expression', `${name} takes ${accepts === 'variable' ? 'a variable' : 'a path'}.`, first);
  else if (accepts === 'variable' && first.kind === 'Path' && (first.base || first.segments.length > 1)) {
    if (name === 'OBJECT') p.fault('misplaced-expression', 'OBJECT takes a variable. Select a path without it.', first);
    else p.use('pathArgument', first);
  }
}

function checkCount(p: Parser, node: Call, definition: FunctionDefinition): void {
  const { parameters } = definition;
  const count = node.args.length;
  const tooFew = count < parameters.length && !parameters[count]?.optional;
  const tooMany = count > 0 && !parameterAt(definition, count - 1);
  // A database may overload the functions that Hibernate passes on to it.
  if (!tooFew && (!tooMany || definition.dialects?.[0] === 'hibernate')) return;
  const least = parameters.filter((parameter) => !parameter.optional).length;
  const most = parameters.at(-1)?.repeats ? Number.POSITIVE_INFINITY : parameters.length;
  const bound = least === most ? '' : tooFew ? 'at least ' : 'at most ';
  const takes = `${bound}${countOf(tooFew ? least : most, 'argument')}`;
  p.fault('argument-count', `${node.name} takes ${takes}, not ${count}: ${signatureOf(definition)}.`, node);
}
