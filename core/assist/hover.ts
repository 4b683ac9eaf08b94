import type { Binding, Variable } from '../analysis/binding.ts';
import { describeAvailability } from '../grammar/availability.ts';
import type { Availability, Grammar } from '../grammar/definitions.ts';
import { findFunction, findOperator } from '../grammar/grammars.ts';
import { KEYWORDS } from '../grammar/keywords.ts';
import { signatureOf, syntaxOf } from '../grammar/signature.ts';
import type { Options } from '../options.ts';
import type { Span } from '../problem.ts';
import type { NamedType } from '../schema/metamodel.ts';
import { typeName } from '../schema/types.ts';
import type { Node } from '../syntax/nodes.ts';
import { type Token, tokenIndexAt } from '../syntax/token.ts';
import { nodeAt } from '../syntax/tree.ts';
import { excerpt, listOf } from '../wording.ts';
import { mappingOf } from './mapping-text.ts';
import { type Meaning, nameAt } from './names.ts';
import { declaringTypeOf } from './navigation.ts';
import { type Resolved, resolve } from './resolved.ts';

/** All plain text, which may hold the user's own words. */
export interface Hover extends Span {
  /** One line of code: a name with its type, or a signature. */
  readonly signature: string;
  /** The annotations that map it. */
  readonly mapping?: string;
  readonly help?: string;
  /** "Since JPA 2.1", or "Hibernate only". */
  readonly availability?: string;
}

type Content = Omit<Hover, keyof Span>;

export function hover(text: string, offset: number, options: Options = {}): Hover | undefined {
  const resolved = resolve(text, options);
  const { tokens } = resolved.parsed;
  const index = tokenIndexAt(tokens, offset);
  const token = tokens[index];
  if (!token || token.kind === 'end' || token.start > offset) return undefined;
  const name = token.kind === 'symbol' ? undefined : nameAt(resolved.names, token.end);
  if (name?.end === token.end) return { start: token.start, end: token.end, ...describeName(name.meaning, resolved) };
  return describeToken(index, resolved);
}

function availabilityOf(availability: Availability): string | undefined {
  const where = describeAvailability(availability);
  if (!where) return undefined;
  return availability.since ? `Since ${where}` : `${where} only`;
}

function describeVariable({ name, type, implicit, declaration, attribute }: Variable, text: string): Content {
  const source = excerpt(text, declaration.source);
  const what = implicit ? 'The implicit variable' : 'A variable';
  const over = attribute
    ? attribute.type.kind === 'collection'
      ? `each element of ${source}`
      : source
    : `each ${source}`;
  const isOuter = declaration.kind === 'Join' && declaration.type === 'LEFT';
  return {
    signature: `${name}: ${typeName(type)}`,
    help: `${what} for ${over}${isOuter ? ', or null where there is none' : ''}.`,
  };
}

function describeType(type: NamedType): Content {
  const signature = `${type.kind} ${type.className}`;
  if (type.kind === 'enum') return { signature, help: listOf(type.definition.constants.slice(0, 20), 'and') };
  if (type.kind !== 'entity') {
    const constructors = type.definition.constructors?.map(
      (parameters) => `(${parameters.map((p) => `${p.type} ${p.name}`).join(', ')})`,
    );
    return { signature, help: constructors?.length ? `Constructors: ${constructors.join(', ')}` : undefined };
  }
  const { definition, supertype, subtypes } = type;
  const heirs = subtypes.map((subtype) => subtype.name);
  return {
    signature: supertype ? `${signature} extends ${supertype.name}` : signature,
    mapping: definition.table ? `@Table(name = "${definition.table}")` : undefined,
    help: heirs.length > 0 ? `A query on it also finds its subtypes: ${listOf(heirs.slice(0, 8), 'and')}.` : undefined,
  };
}

function describeName(meaning: Meaning, { binding, parsed: { text } }: Resolved): Content {
  switch (meaning.kind) {
    case 'variable':
      return describeVariable(meaning.variable, text);
    case 'resultVariable': {
      const { alias, expression } = meaning.item;
      const signature = `${excerpt(text, alias ?? expression)}: ${typeName(binding.typeOf(meaning.item))}`;
      return { signature, help: `A result variable for ${excerpt(text, expression)}.` };
    }
    case 'commonTable':
      return { signature: excerpt(text, meaning.table.name), help: 'A subquery that WITH names.' };
    case 'parameter': {
      const { name, style } = meaning.parameter;
      const type = binding.parameterNamed(name)?.type;
      const [sign, key] = style === 'named' ? [':', `"${name}"`] : ['?', name];
      return {
        signature: `${sign}${name}: ${type ? typeName(type) : 'Object'}`,
        help: `Give it a value with setParameter(${key}, value).`,
      };
    }
    case 'attribute': {
      const { attribute } = meaning;
      const type = attribute.primitive ? attribute.definition.type : typeName(attribute.type);
      return {
        signature: `${declaringTypeOf(attribute)}.${attribute.name}: ${type}`,
        mapping: mappingOf(attribute) || undefined,
      };
    }
    case 'type':
      return describeType(meaning.type);
    case 'constant': {
      const { type, constant } = meaning;
      return {
        signature: `${type.className}.${constant}`,
        help: `An enum constant, with the ordinal ${type.definition.constants.indexOf(constant)}.`,
      };
    }
  }
}

function definitionAt(node: Node, token: Token, grammar: Grammar, binding: Binding) {
  if (node.kind === 'Infix') {
    const operator = findOperator(grammar, node.operator);
    return operator && { ...operator, syntax: `left ${operator.operator} right` };
  }
  if (node.kind === 'KeywordExpression') {
    const added = grammar.expressions.get(node.keyword);
    return added && { ...added, syntax: syntaxOf(added) };
  }
  const isCall = node.kind === 'FunctionCall' || node.kind === 'Aggregate';
  const isName =
    token.kind === 'word' && (token.start === node.start || (isCall && node.args.length === 0 && !node.over));
  const isSpecialForm =
    node.kind === 'Trim' || node.kind === 'Cast' || node.kind === 'Extract' || node.kind === 'Treat';
  const definition = isName && (isCall ? binding.functionOf(node) : isSpecialForm && findFunction(grammar, token.word));
  return definition ? { ...definition, syntax: signatureOf(definition) } : undefined;
}

function describeToken(index: number, { parsed, binding }: Resolved): Hover | undefined {
  const { tokens, root, grammar, text } = parsed;
  const token = tokens[index] as Token;
  const { start, end } = token;
  const node = nodeAt(root, start);
  const type = typeName(binding.typeOf(node));
  const definition = definitionAt(node, token, grammar, binding);
  if (definition) {
    const availability = 'keyword' in definition ? undefined : availabilityOf(definition);
    return { start, end, signature: `${definition.syntax}: ${type}`, help: definition.help, availability };
  }
  if (node.kind === 'Identifier' || node.kind === 'Error') return undefined;
  const isValue = node.kind === 'Literal' || node.kind === 'Arithmetic' || node.kind === 'Concatenation';
  return (
    describeKeyword(tokens, index) ??
    (isValue ? { start: node.start, end: node.end, signature: `${excerpt(text, node)}: ${type}` } : undefined)
  );
}

/** The longest phrase that holds the token: on NOT in `IS NOT NULL`, all three words. */
function describeKeyword(tokens: readonly Token[], index: number): Hover | undefined {
  let best: Hover | undefined;
  for (const definition of KEYWORDS) {
    const words = definition.keyword.split(' ');
    const at = words.indexOf((tokens[index] as Token).word);
    const phrase = at < 0 || at > index ? [] : tokens.slice(index - at, index - at + words.length);
    if (
      phrase.map(({ word }) => word).join(' ') !== definition.keyword ||
      definition.keyword.length <= (best?.signature.length ?? 0)
    )
      continue;
    const { start } = phrase[0] as Token;
    const { end } = phrase.at(-1) as Token;
    best = {
      start,
      end,
      signature: definition.keyword,
      help: definition.help,
      availability: availabilityOf(definition),
    };
  }
  return best;
}
