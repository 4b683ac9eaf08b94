import { isAvailable } from '../../grammar/availability.ts';
import { FEATURES } from '../../grammar/features.ts';
import { findFunction } from '../../grammar/grammars.ts';
import type { Constructor, Expression, Quantified, SelectItem } from '../nodes.ts';
import { dottedName } from '../tree.ts';
import { bareCall, call } from './calls.ts';
import {
  atWildcardParameter,
  binaryLiteral,
  bracedDate,
  looseColon,
  numberLiteral,
  parameter,
  stringLiteral,
  unquotedDate,
  wordLiteral,
} from './literals.ts';
import { alias, path, pathFrom, typeName } from './names.ts';
import { asValue, Level, scalar, value } from './operands.ts';
import type { Parser } from './parser.ts';
import { atName, endsSelectItem } from './recovery.ts';
import { caseExpression, cast, extract, keywordExpression, treat, trim } from './special-forms.ts';
import { atSubquery, bareSubquery, subquery } from './subqueries.ts';

/** An operand without any operator around it. */
export function primary(p: Parser, expected: string): Expression {
  switch (p.token.kind) {
    case 'word':
      return startingWithWord(p, expected);
    case 'string':
      return stringLiteral(p);
    case 'number':
      return numberLiteral(p);
    case 'parameter':
      return parameter(p);
    case 'symbol':
      return startingWithSymbol(p, expected);
    default:
      return p.missing(expected);
  }
}

function startingWithSymbol(p: Parser, expected: string): Expression {
  if (p.at('(')) return atSubquery(p) ? subquery(p) : parenthesized(p, expected);
  if (p.at('{') && p.peek().kind !== 'number') return bracedDate(p);
  if (p.at('[') || p.at('{')) return arrayLiteral(p);
  if (p.at(':')) return looseColon(p);
  return atWildcardParameter(p) ? parameter(p) : p.missing(expected);
}

function startingWithWord(p: Parser, expected: string): Expression {
  const following = p.peek().word;
  if (following !== '.' && p.token.word !== '') {
    const form = keywordLed(p, following);
    if (form) return form;
  }
  if (!atName(p)) return p.missing(expected);
  if (following === '(') return navigated(p, callOf(p));
  const names = path(p);
  const isQualifiedCall = p.at('(') && names.segments.length > 1 && !atSubquery(p);
  return isQualifiedCall ? navigated(p, call(p, dottedName(names).toUpperCase(), names.start)) : names;
}

function callOf(p: Parser): Expression {
  switch (p.token.word) {
    case 'TRIM':
      return trim(p);
    case 'CAST':
      return cast(p);
    case 'EXTRACT':
      return extract(p);
    case 'TREAT':
      return treat(p);
    default: {
      if (p.at('TABLE')) p.fault('misplaced-expression', 'TABLE can stand only in FROM.', p.token);
      const { word, text, start } = p.next();
      return call(p, AGGREGATE_SYNONYMS.get(word) ?? (word || text.toUpperCase()), start);
    }
  }
}

const AGGREGATE_SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['ALL', 'EVERY'],
  ['SOME', 'ANY'],
]);

function navigated(p: Parser, base: Expression): Expression {
  if (!p.at('.') || p.peek().word === '*') return base;
  const isNavigable =
    base.kind === 'Treat' || (base.kind === 'FunctionCall' && findFunction(p.grammar, base.name)?.navigable);
  const navigation = pathFrom(p, base);
  if (!isNavigable) p.use('callNavigation', navigation);
  return navigation;
}

/** Undefined when the word starts nothing special here, and so is a name. */
function keywordLed(p: Parser, following: string): Expression | undefined {
  const { word, start } = p.token;
  switch (word) {
    case 'TRUE':
    case 'FALSE':
    case 'NULL':
      return wordLiteral(p);
    case 'CASE':
      return caseExpression(p);
    case 'NEW':
      return constructorExpression(p);
    case 'SELECT':
      return bareSubquery(p);
    case 'EXISTS':
      p.next();
      return { kind: 'Exists', source: rowSource(p), start, end: p.end };
    case 'ALL':
    case 'ANY':
    case 'SOME':
    case 'EVERY':
      return atSubquery(p, 1) || COLLECTION_FUNCTIONS.has(following) ? quantified(p) : undefined;
    case 'X':
      return p.peek().kind === 'string' && p.peek().start === p.token.end ? binaryLiteral(p) : undefined;
    default: {
      const added = p.grammar.expressions.get(word);
      return added ? keywordExpression(p, added) : dateOrBareCall(p, following);
    }
  }
}

/** HQL's other spellings of the functions that take no parentheses. */
const DATE_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['CURRENT INSTANT', 'CURRENT_INSTANT'],
  ['LOCAL_DATE', 'LOCAL DATE'],
  ['LOCAL_TIME', 'LOCAL TIME'],
  ['LOCAL_DATETIME', 'LOCAL DATETIME'],
  ['OFFSET_DATETIME', 'OFFSET DATETIME'],
  ['CURRENT DATE', 'CURRENT_DATE'],
  ['CURRENT TIME', 'CURRENT_TIME'],
  ['CURRENT TIMESTAMP', 'CURRENT_TIMESTAMP'],
]);
const DATE_PREFIXES: ReadonlySet<string> = new Set(['LOCAL', 'CURRENT', 'OFFSET', 'ZONED']);

function dateOrBareCall(p: Parser, following: string): Expression | undefined {
  const { word, start } = p.token;
  const words = DATE_PREFIXES.has(word) && p.peek().kind === 'word' ? 2 : 1;
  if (p.peek(words).kind === 'datetime') return unquotedDate(p, start);
  const spelling = words === 2 ? `${word} ${following}` : word;
  const name = DATE_SPELLINGS.get(spelling) ?? spelling;
  const definition = findFunction(p.grammar, name);
  if (!definition?.bare) return undefined;
  const respelt = word.startsWith('LOCAL_') ? 'localDateFunction' : 'dateFunction';
  const feature = name === spelling ? undefined : respelt;
  // Where the grammar lacks it, `local_date` is an attribute, and so is `current` in `SELECT current date FROM`.
  const mayBeName = (words === 1 && following !== '(') || endsSelectItem(p, 1);
  const isDialectOnly = feature
    ? !isAvailable(FEATURES[feature], p.grammar.base)
    : !definition.since && !p.grammar.functions.has(name);
  if (mayBeName && isDialectOnly) return undefined;
  for (let taken = 0; taken < words; taken++) p.next();
  if (feature) p.useFrom(feature, start);
  return bareCall(p, name, start);
}

const COLLECTION_FUNCTIONS: ReadonlySet<string> = new Set(['ELEMENTS', 'INDICES', 'VALUES', 'KEYS']);

/** What follows EXISTS, ALL or ANY. */
function rowSource(p: Parser): Expression {
  if (!COLLECTION_FUNCTIONS.has(p.token.word) || p.peek().word !== '(') return subquery(p);
  const collection = callOf(p);
  p.use('quantifiedCollection', collection);
  return collection;
}

function quantified(p: Parser): Quantified {
  const keyword = p.next();
  if (keyword.word === 'EVERY') p.use('every', keyword);
  const quantifier = keyword.word === 'ANY' || keyword.word === 'SOME' ? keyword.word : 'ALL';
  return { kind: 'Quantified', quantifier, source: rowSource(p), start: keyword.start, end: p.end };
}

function parenthesized(p: Parser, expected: string): Expression {
  const { start } = p.next();
  const expression = p.recursion.expression(p, Level.or, expected);
  if (!p.eat(',')) {
    p.closeParenthesis();
    return { kind: 'Parenthesized', expression, start, end: p.end };
  }
  const items = [asValue(p, expression), ...p.commaList(value)];
  p.closeParenthesis();
  p.useFrom('tuple', start);
  return { kind: 'Tuple', items, start, end: p.end };
}

function arrayLiteral(p: Parser): Expression {
  const { start, word } = p.next();
  const closer = word === '[' ? ']' : '}';
  const items = p.at(closer) ? [] : p.commaList(scalar);
  p.expect(closer);
  p.useFrom('array', start);
  return { kind: 'ArrayLiteral', items, start, end: p.end };
}

function constructorExpression(p: Parser): Constructor {
  const { start } = p.next();
  if (p.subqueries > 0) p.useFrom('nestedConstructor', start);
  const target = typeName(p, 'a class name');
  const args = p.inParentheses(() => p.commaList(constructorArgument));
  return { kind: 'Constructor', target, args, start, end: p.end };
}

function constructorArgument(p: Parser): SelectItem {
  const item = selectItem(p, 'an argument');
  if (item.alias) p.use('namedArgument', item.alias);
  if (item.expression.kind === 'Constructor') p.use('nestedConstructor', item.expression);
  return item;
}

export function selectItem(p: Parser, expected: string): SelectItem {
  const expression = p.recursion.expression(p, Level.or, expected);
  if (expression.kind !== 'Constructor') asValue(p, expression);
  return { kind: 'SelectItem', expression, alias: alias(p, 'result variable'), start: expression.start, end: p.end };
}
