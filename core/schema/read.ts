import type * as z from 'zod/mini';
import { closestNames } from '../spelling.ts';
import { SCHEMA_VERSION, type Schema } from './format.ts';
import { checkLimits } from './limits.ts';
import { didYouMean, error, type SchemaPath, type SchemaProblem } from './schema-problem.ts';
import { allowedAt, schemaShape } from './shape.ts';

const MAX_SCHEMA_PROBLEMS = 200;

export interface SchemaReading<P = SchemaProblem> {
  /** Absent when the input is not a schema of this format, in which case there is at least one error. */
  readonly schema?: Schema;
  readonly problems: readonly P[];
}

type Json = Readonly<Record<string, unknown>>;

/** By the version that they read. Each gives the next version, and is kept for good. */
const MIGRATIONS = new Map<unknown, (older: Json) => Json>();

/**
 * Checks that an untrusted value has the shape of a schema and keeps within the limits. What it accepts may still be
 * inconsistent, as work in progress is: `checkSchema` tells.
 */
export function readSchema(value: unknown): SchemaReading {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    const example = `{ "version": ${SCHEMA_VERSION}, "entities": [] }`;
    return { problems: [error('schema-shape', [], `A schema is a JSON object, such as ${example}.`)] };
  }
  // Editors find a file's JSON Schema through this property.
  const { $schema: _, ...content } = migrate(value as Json);
  if (content.version !== SCHEMA_VERSION) return { problems: [versionProblem(content.version)] };

  const result = schemaShape.safeParse(content, { reportInput: true });
  if (!result.success) {
    return {
      problems: withoutMisspelt(result.error.issues.slice(0, MAX_SCHEMA_PROBLEMS))
        .flatMap(describe)
        .slice(0, MAX_SCHEMA_PROBLEMS),
    };
  }
  const problems = checkLimits(result.data);
  return problems.length > 0 ? { problems } : { schema: result.data, problems };
}

function migrate(stored: Json): Json {
  const migration = MIGRATIONS.get(stored.version);
  return migration ? migrate(migration(stored)) : stored;
}

function versionProblem(version: unknown): SchemaProblem {
  if (typeof version === 'number' && version > SCHEMA_VERSION) {
    const message = `This schema has format version ${version}, but this release reads only up to version ${SCHEMA_VERSION}. Open it in a newer release.`;
    return error('schema-newer-version', ['version'], message);
  }
  return error('schema-version', ['version'], `A schema needs "version": ${SCHEMA_VERSION}, the number of its format.`);
}

const EXPECTED = new Map([
  ['string', 'text in double quotes'],
  ['boolean', 'true or false'],
  ['number', 'a whole number'],
  ['int', 'a whole number'],
  ['array', 'a list in [ ]'],
  ['object', 'an object in { }'],
]);

/** A property that is there under a misspelt name is not also missing. */
function withoutMisspelt(issues: readonly z.core.$ZodIssue[]): z.core.$ZodIssue[] {
  const meant = new Set(
    issues.flatMap((issue) => {
      if (issue.code !== 'unrecognized_keys') return [];
      const { properties } = allowedAt(issue.path);
      const names = issue.keys.slice(0, MAX_SCHEMA_PROBLEMS).flatMap((key) => closestNames(key, properties, 1));
      return names.map((name) => JSON.stringify([...issue.path, name]));
    }),
  );
  return issues.filter(({ input, path }) => input !== undefined || !meant.has(JSON.stringify(path)));
}

function describe(issue: z.core.$ZodIssue): SchemaProblem[] {
  const path = issue.path.filter((step) => typeof step !== 'symbol');
  if (issue.code !== 'unrecognized_keys') return [error('schema-shape', path, `${subjectOf(path)} ${faultOf(issue)}`)];
  const { properties } = allowedAt(path);
  return issue.keys.slice(0, MAX_SCHEMA_PROBLEMS).map((key) => {
    const advice = didYouMean(key, properties) || ` These are: ${properties.join(', ')}.`;
    return error('schema-unknown-property', [...path, key], `"${key.slice(0, 80)}" is not allowed here.${advice}`);
  });
}

function subjectOf(path: SchemaPath): string {
  const property = `"${path.findLast((step) => typeof step === 'string')}"`;
  return typeof path.at(-1) === 'number' ? `Each item of ${property}` : property;
}

function faultOf(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined ? 'is missing.' : `must be ${EXPECTED.get(issue.expected) ?? issue.expected}.`;
    case 'invalid_value':
      return `must be one of ${issue.values.map((value) => `"${String(value)}"`).join(', ')}.`;
    case 'too_big':
      if (issue.origin === 'array') return `may have at most ${issue.maximum} items.`;
      return issue.origin === 'string' ? `may have at most ${issue.maximum} characters.` : 'is too large.';
    case 'too_small':
      return issue.origin === 'string' ? 'must not be empty.' : 'is too small.';
    default:
      return 'is not valid.';
  }
}
