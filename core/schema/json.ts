import { findNodeAtLocation, getNodeValue, type Node, parseTree } from 'jsonc-parser';
import type { Span } from '../problem.ts';
import { checkSchema } from './check.ts';
import { firstJsonFault, JSON_OPTIONS } from './json-syntax.ts';
import { MAX_SCHEMA_TEXT_LENGTH } from './limits.ts';
import { readSchema, type SchemaReading } from './read.ts';
import { error, type SchemaPath, type SchemaProblem } from './schema-problem.ts';

export interface SchemaTextProblem extends SchemaProblem, Span {
  /** Of `start`, counted from 1. */
  readonly line: number;
  readonly column: number;
}

/** Reads and checks a schema's text. A schema that is well formed but inconsistent comes back beside its errors. */
export function readSchemaJson(text: string): SchemaReading<SchemaTextProblem> {
  const failure = (code: string, message: string, span: Span = { start: 0, end: 0 }) => ({
    problems: withLines(text, [{ ...error(code, [], message), start: span.start, end: span.end }]),
  });
  if (text.length > MAX_SCHEMA_TEXT_LENGTH) {
    return failure(
      'schema-too-large',
      `A schema may have at most ${MAX_SCHEMA_TEXT_LENGTH.toLocaleString('en')} characters.`,
    );
  }
  const json = blankBom(text);
  const fault = json.trim() === '' ? undefined : firstJsonFault(json);
  if (fault) return failure('schema-json', fault.message, fault);

  const root = parseTree(json, [], JSON_OPTIONS);
  const { schema, problems } = readSchema(root && getNodeValue(root));
  const located = (schema ? checkSchema(schema) : problems).map((problem) => ({
    ...problem,
    ...spanAt(root, problem.path, problem.code === 'schema-unknown-property'),
  }));
  return { ...(schema && { schema }), problems: withLines(text, located) };
}

/** A space in its place keeps the offsets. */
function blankBom(text: string): string {
  return text.replace(/^\uFEFF/, ' ');
}

/** What is absent is marked on the object that should hold it, and an object or list by its opening bracket. */
function spanAt(root: Node | undefined, path: SchemaPath, onKey: boolean): Span {
  if (!root) return { start: 0, end: 0 };
  const value = findNodeAtLocation(root, [...path]);
  if (!value) return spanAt(root, path.slice(0, -1), false);
  const { offset, length, children } = (onKey && value.parent?.children?.[0]) || value;
  return { start: offset, end: offset + (children ? 1 : length) };
}

function withLines(text: string, problems: readonly (SchemaProblem & Span)[]): SchemaTextProblem[] {
  const breaks = text.matchAll(/\r\n?|\n/g);
  let next = breaks.next();
  let line = 1;
  let lineStart = 0;
  return problems
    .toSorted((a, b) => a.start - b.start)
    .map((problem) => {
      for (; !next.done && next.value.index < problem.start; next = breaks.next()) {
        line++;
        lineStart = next.value.index + next.value[0].length;
      }
      return { ...problem, line, column: problem.start - lineStart + 1 };
    });
}
