import { analyze } from '../../core/analysis/analyze.ts';
import type { GrammarId } from '../../core/grammar/definitions.ts';
import { isError } from '../../core/problem.ts';
import { grammarsAccepting } from '../../core/syntax/parse.ts';
import { buildOutline } from '../tree/buildOutline.ts';
import type { ServiceContext } from '../workers/context.ts';
import type { Analysis } from '../workers/protocol.ts';

/** Up to this length, analysing a query once for each grammar is too quick to notice. */
const MAX_COMPARED_LENGTH = 2000;

const CHANGES = new Set(['UpdateStatement', 'DeleteStatement', 'InsertStatement']);

export function check(context: ServiceContext, text: string): Analysis {
  const result = context.analyze(text);
  const isBlank = text.trim() === '';
  const parsedBy = grammarsAccepting(result);
  const isValidIn = (grammar: GrammarId) => !analyze(text, { ...context.options, grammar }).problems.some(isError);
  return {
    text,
    isBlank,
    problems: isBlank ? [] : result.problems,
    outline: buildOutline(result),
    statement: CHANGES.has(result.root.body.kind) ? 'change' : 'select',
    columns: result.columns,
    parameters: result.parameters,
    parsedBy,
    validIn: text.length <= MAX_COMPARED_LENGTH ? parsedBy.filter(isValidIn) : [],
  };
}
