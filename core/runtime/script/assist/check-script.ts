import { analyze } from '../../../analysis/analyze.ts';
import type { Options } from '../../../options.ts';
import type { Problem } from '../../../problem.ts';
import type { Schema } from '../../../schema/format.ts';
import { metamodelOf } from '../../../schema/metamodel.ts';
import { readForModel } from '../read-for-model.ts';
import type { EmbeddedText } from '../syntax/read-script.ts';

/** What can be told without running a script: Java that the Lab does not run, and the problems of its JPQL. */
export async function checkScript(
  script: string,
  options: Pick<Options, 'grammar'> & { schema: Schema },
): Promise<Problem[]> {
  const { grammar, schema } = options;
  const { problems, queries } = await readForModel(script, metamodelOf(schema));
  // A string in a variable may be passed more than once.
  const distinct = new Map(queries.map((query) => [`${query.offsets[0]} ${query.text}`, query]));
  const inQueries = [...distinct.values()].flatMap((query) =>
    analyze(query.text, { grammar, schema }).problems.map((problem) => inScript(script, query, problem)),
  );
  return [...problems, ...inQueries].sort((a, b) => a.start - b.start);
}

function inScript(script: string, { text, offsets }: EmbeddedText, problem: Problem): Problem {
  const place = ({ start, end }: { start: number; end: number }) => {
    const from = offsets[start] ?? 0;
    return { start: from, end: end > start ? (offsets[end - 1] ?? from) + 1 : from };
  };
  // An edit is safe only where the source is the query's own text, and when it brings nothing that needs an escape.
  const fixes = problem.fixes.flatMap((fix) => {
    const edits = fix.edits.map((edit) => ({ ...place(edit), text: edit.text, was: text.slice(edit.start, edit.end) }));
    const isSafe =
      edits.length > 0 &&
      edits.every((edit) => script.slice(edit.start, edit.end) === edit.was && !/["\\\r\n]/.test(edit.text));
    return isSafe ? [{ title: fix.title, edits: edits.map(({ was: _, ...edit }) => edit) }] : [];
  });
  return { ...problem, ...place(problem), fixes };
}
