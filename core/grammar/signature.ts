import type { FunctionDefinition, KeywordExpressionDefinition, OperandDefinition } from './definitions.ts';

export function operandLabel({ name, optional, repeats }: OperandDefinition): string {
  if (repeats) return `${name}...`;
  return optional ? `[${name}]` : name;
}

/** `SUBSTRING(text, start, [length])` */
export function signatureOf({ name, parameters, bare, syntax }: FunctionDefinition): string {
  return syntax ?? (bare ? name : `${name}(${parameters.map(operandLabel).join(', ')})`);
}

export function syntaxOf({ keyword, parts }: KeywordExpressionDefinition): string {
  return [keyword, ...parts.map((part) => (typeof part === 'string' ? part : part.name))].join(' ');
}

/** The declaration that the argument at `index` answers to. */
export function parameterAt({ parameters }: FunctionDefinition, index: number): OperandDefinition | undefined {
  const last = parameters[parameters.length - 1];
  return parameters[index] ?? (last?.repeats ? last : undefined);
}

export function operandsOf({ parts }: KeywordExpressionDefinition): OperandDefinition[] {
  return parts.filter((part) => typeof part !== 'string');
}
