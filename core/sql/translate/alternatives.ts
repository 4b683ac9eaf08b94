import type { Case, Expression } from '../../syntax/nodes.ts';
import { binary, NULL, row } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import { commonModel, unify } from './coercion.ts';
import type { Context } from './context.ts';
import { rebuiltFrom, sqlOf, type Value } from './values.ts';

/** In HQL an alternative that TREAT rules out is null, so that another can be taken. In JPQL the whole has no value. */
function among(context: Context): Context {
  return context.shared.dialect === 'hibernate' ? context.with({ mismatch: 'null' }) : context;
}

function alternativesOf(context: Context, nodes: readonly Expression[], like: Value | undefined) {
  const values = unify(among(context), nodes, like);
  return { model: commonModel(context, values), columns: values.map(sqlOf) };
}

export function caseValue(context: Context, node: Case, like?: Value): Value {
  const whens = node.branches.filter((branch) => branch.kind === 'When');
  const { operand, tests } = testsOf(
    context.with({ positive: true }),
    node.operand,
    whens.map(({ test }) => test),
  );
  const results = [...whens.map(({ result }) => result), ...(node.otherwise ? [node.otherwise] : [])];
  const { model, columns } = alternativesOf(context, results, like);
  return rebuiltFrom(model, (at) => ({
    kind: 'case',
    operand,
    branches: tests.map((when, branch) => ({ when, result: columns[branch]?.[at] ?? NULL })),
    otherwise: columns[tests.length]?.[at],
  }));
}

function testsOf(
  context: Context,
  operand: Expression | undefined,
  tests: readonly Expression[],
): { operand?: Sql; tests: Sql[] } {
  if (!operand) return { tests: tests.map((test) => context.condition(test)) };
  const [tested = [], ...candidates] = unify(among(context), [operand, ...tests]).map(sqlOf);
  if (tested.length === 1) return { operand: row(tested), tests: candidates.map(row) };
  return { tests: candidates.map((candidate) => binary(row(tested), '=', row(candidate))) };
}

/** COALESCE, NULLIF, GREATEST and LEAST. */
export function choiceValue(context: Context, name: string, args: readonly Expression[], like?: Value): Value {
  const { model, columns } = alternativesOf(context, args, like);
  return rebuiltFrom(model, (at) => ({
    kind: 'call',
    name: [name],
    args: columns.map((column) => column[at] ?? NULL),
  }));
}
