import { isError, type Problem } from '../../core/problem.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import { ddlOf } from '../../core/sql/ddl.ts';
import { mappingOf } from '../../core/sql/mapping/mapping.ts';
import { translate } from '../../core/sql/translate/translate.ts';
import type { ServiceContext } from '../workers/context.ts';
import type { Correspondence } from './marks.ts';

export interface Sql {
  /** The JPQL that the offsets refer to. */
  readonly source: string;
  /** Undefined when there are errors. */
  readonly text: string | undefined;
  readonly pairs: readonly Correspondence[];
  /** The parameter behind each `$n`. */
  readonly placeholders: readonly string[];
  readonly errors: readonly Problem[];
  /** Whether the query is sound, and it is PostgreSQL that cannot express it. */
  readonly isValid: boolean;
}

export function sqlOf(context: ServiceContext, source: string): Sql {
  const analysis = context.analyze(source);
  const { translation, problems } = translate(analysis);
  const placeholders = (translation?.slots ?? []).flatMap((slot, index) =>
    slot.kind === 'value' ? [] : [`$${index + 1} = ${slot.label}`],
  );
  return {
    source,
    text: translation?.text,
    pairs: translation?.spans ?? [],
    placeholders,
    errors: problems.filter(isError).slice(0, 5),
    isValid: !analysis.problems.some(isError),
  };
}

export function tables({ options: { schema } }: ServiceContext): {
  readonly ddl: string;
  readonly notes: readonly string[];
} {
  if (!schema) return { ddl: '', notes: [] };
  const mapping = mappingOf(metamodelOf(schema));
  return { ddl: ddlOf(mapping), notes: mapping.notes };
}
