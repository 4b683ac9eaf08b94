import { findClass } from '../analysis/binder/paths.ts';
import type { FunctionDefinition } from '../grammar/definitions.ts';
import { findFunction } from '../grammar/grammars.ts';
import { operandLabel, signatureOf } from '../grammar/signature.ts';
import { grammarFor, type Options } from '../options.ts';
import type { Span } from '../problem.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { simpleName } from '../schema/types.ts';
import { tokenize } from '../syntax/lexer.ts';
import type { Token } from '../syntax/token.ts';

export interface Signature {
  readonly label: string;
  /** Where each parameter stands in the label. */
  readonly parameters: readonly Span[];
  readonly help?: string;
}

export interface SignatureHelp {
  /** One for a function; one for each constructor after NEW. */
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

/** Goes by tokens, since the node of a call that is not closed yet ends before the cursor. */
export function signatureHelp(text: string, offset: number, options: Options = {}): SignatureHelp | undefined {
  const grammar = grammarFor(options);
  const tokens = tokenize(text, grammar).tokens.filter(({ start, kind }) => start < offset && kind !== 'end');
  let commas = 0;
  for (let index = tokens.length - 1, closed = 0; index > 0; index--) {
    const { word } = tokens[index] as Token;
    if (word === ')') closed++;
    else if (closed > 0) closed -= Number(word === '(');
    else if (word === 'SELECT') return undefined;
    else if (word === ',') commas++;
    else if (word === '(') {
      const definition =
        tokens[index - 2]?.word === '.' ? undefined : findFunction(grammar, (tokens[index - 1] as Token).word);
      const found = ofConstructor(tokens, index, commas, options) ?? (definition && ofFunction(definition, commas));
      if (found) return found;
      commas = 0;
    }
  }
  return undefined;
}

function signature(label: string, parameters: readonly string[], help?: string): Signature {
  let position = label.indexOf('(');
  const spans = parameters.map((parameter) => {
    const start = Math.max(position, label.indexOf(parameter, position));
    position = label.startsWith(parameter, start) ? start + parameter.length : start;
    return { start, end: position };
  });
  return { label, parameters: spans, help };
}

function ofFunction(definition: FunctionDefinition, commas: number): SignatureHelp {
  const { parameters, syntax, help } = definition;
  const labels = parameters.map((parameter) => (syntax ? parameter.name : operandLabel(parameter)));
  const activeParameter = parameters.at(-1)?.repeats ? Math.min(commas, parameters.length - 1) : commas;
  return { signatures: [signature(signatureOf(definition), labels, help)], activeSignature: 0, activeParameter };
}

function ofConstructor(
  tokens: readonly Token[],
  open: number,
  commas: number,
  { schema }: Options,
): SignatureHelp | undefined {
  let first = open - 1;
  while (tokens[first - 1]?.word === '.') first -= 2;
  if (!schema || tokens[first - 1]?.word !== 'NEW') return undefined;
  const className = tokens
    .slice(first, open)
    .map(({ text }) => text)
    .join('');
  const type = findClass(metamodelOf(schema), className);
  const constructors =
    (type?.kind !== 'enum' && type?.definition.constructors?.filter(({ length }) => length > 0)) || [];
  const signatures = constructors.map((parameters) => {
    const labels = parameters.map((parameter) => `${simpleName(parameter.type)} ${parameter.name}`);
    return signature(`${simpleName(className)}(${labels.join(', ')})`, labels);
  });
  const activeSignature = Math.max(
    0,
    constructors.findIndex(({ length }) => length > commas),
  );
  return signatures.length > 0 ? { signatures, activeSignature, activeParameter: commas } : undefined;
}
