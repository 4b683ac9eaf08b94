import type { Options } from '../options.ts';
import { finishProblems } from '../problem.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { typeName } from '../schema/types.ts';
import type { Query, Statement } from '../syntax/nodes.ts';
import { type ParseResult, parse } from '../syntax/parse.ts';
import { bindStatement } from './binder/statements.ts';
import type { Binding } from './binding.ts';
import { checkRules } from './check.ts';

/** A name with its boxed Java type, such as `Long` or `Employee`. `Object` when the type is not known. */
export interface Typed {
  readonly name: string;
  readonly type: string;
}

export interface Analysis extends ParseResult {
  /** Empty for UPDATE, DELETE and INSERT. */
  readonly columns: readonly Typed[];
  /** In order of first use, named without `:` or `?`. */
  readonly parameters: readonly Typed[];
  readonly binding: Binding;
}

/** Resolves names and types, and checks nothing. */
export function bindParsed({ text, root, grammar }: ParseResult, { schema }: Options): Binding {
  return bindStatement(text, root.body as Statement, grammar, schema && metamodelOf(schema));
}

/** All that `parse` does, and then names and types against the schema. */
export function analyze(text: string, options: Options = {}): Analysis {
  const parsed = parse(text, options);
  const binding = bindParsed(parsed, options);
  const semantic = checkRules(parsed, binding);
  const { grammar, spring, uses, root, tokens, comments, wellFormed } = parsed;
  return {
    text,
    grammar,
    spring,
    uses,
    root,
    tokens,
    comments,
    wellFormed,
    problems: semantic.length > 0 ? finishProblems([...parsed.problems, ...semantic]) : parsed.problems,
    columns: binding.columnsOf(root.body as Query).map(({ name, type }) => ({ name, type: typeName(type) })),
    parameters: binding.parameters.map(({ name, type }) => ({ name, type: typeName(type) })),
    binding,
  };
}
