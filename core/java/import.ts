import type { GrammarId } from '../grammar/definitions.ts';
import type { Schema } from '../schema/format.ts';
import { looksBinary } from '../text/decode.ts';
import { annotation } from './annotations.ts';
import { Constants } from './constants.ts';
import { MAX_FILE_LENGTH, MAX_FILES, MAX_TOTAL_LENGTH } from './limits.ts';
import { LIBRARY_FILES } from './mapping/libraries.ts';
import { buildSchema, entityNameOf } from './mapping/schema.ts';
import { type ImportProblem, type JavaFile, Notes } from './notes.ts';
import { type JavaParser, JavaParseTimeout, loadJavaParser } from './parser.ts';
import { Project } from './project.ts';
import type { FoundQuery } from './queries/found-query.ts';
import { guessGrammar } from './queries/grammar.ts';
import { queriesOf } from './queries/in-java.ts';
import { queriesInXml } from './queries/in-xml.ts';
import { domainType } from './queries/repositories.ts';
import type { SourceFile, TypeDeclaration } from './source/declarations.ts';
import { readSourceFile } from './source/file.ts';

export interface ImportOptions {
  /** The schema that the result will be merged into. Its types count as known, and keep their names. */
  readonly base?: Schema;
  readonly onProgress?: (filesRead: number, files: number) => void;
  readonly signal?: AbortSignal;
}

export interface ImportResult {
  readonly schema: Schema;
  readonly problems: readonly ImportProblem[];
  readonly queries: readonly FoundQuery[];
  /** The grammar that the project seems to be written for, if its files tell. */
  readonly grammar: GrammarId | undefined;
}

const XML = /\.xml$/i;
const BUILD_SCRIPT = /\.gradle(\.kts)?$/i;
const OTHER_LANGUAGE = /\.(kt|groovy|scala)$/i;

/** Lets the thread answer other calls, and hear of an abort. */
const PAUSE_EVERY_MS = 100;

/** Reads Java sources, and any `orm.xml` or build file among them, into a schema and the queries that they hold. */
export async function importJava(files: readonly JavaFile[], options: ImportOptions = {}): Promise<ImportResult> {
  const parser = await loadJavaParser();
  const notes = new Notes();
  const accepted = acceptedFiles(files, notes);
  const java = accepted.filter(({ name }) => !XML.test(name) && !BUILD_SCRIPT.test(name));
  const sources = await readSources(parser, java, notes, options);

  const libraries = LIBRARY_FILES.map((file) => readSourceFile(parser, file, notes));
  const project = new Project([...sources, ...libraries]);
  const constants = new Constants(project, notes);
  const types = sources.flatMap((source) => source.types);
  noteDuplicates(project, types, notes);
  const isShadowed = shadowedEntities(project, constants);
  const queries = [
    ...types.flatMap((type) => queriesOf({ project, constants }, type, isShadowed)),
    ...accepted.filter(({ name }) => XML.test(name)).flatMap((file) => queriesInXml(file, notes)),
  ];
  const schema = buildSchema({
    project,
    constants,
    notes,
    libraries: new Set(libraries),
    queries: queries.map((query) => query.text),
    wanted: types.filter(hasQueryMethods).flatMap((type) => domainType(project, type) ?? []),
    base: options.base,
  });
  return { schema, problems: notes.list(), queries, grammar: guessGrammar(accepted) };
}

function acceptedFiles(files: readonly JavaFile[], notes: Notes): JavaFile[] {
  const accepted: JavaFile[] = [];
  let length = 0;
  for (const file of files) {
    if (accepted.length === MAX_FILES || length > MAX_TOTAL_LENGTH) {
      const limits = `${MAX_FILES.toLocaleString('en')} files or ${MAX_TOTAL_LENGTH / 1e6} MB`;
      notes.add('java-limit', file, `An import stops at ${limits}, so this file and those after it were not read.`);
      break;
    }
    if (file.text.length > MAX_FILE_LENGTH) {
      notes.add('java-limit', file, `The file is larger than ${MAX_FILE_LENGTH / 1e6} MB, so it was not read.`);
    } else if (file.text.trim() === '') {
      notes.add('java-left-out', file, 'The file is empty.');
    } else if (OTHER_LANGUAGE.test(file.name)) {
      notes.add('java-unsupported', file, 'Only Java sources are read, not Kotlin, Groovy or Scala.');
    } else if (looksBinary(file.text)) {
      notes.add(
        'java-unreadable',
        file,
        'This is not a text file. Give the .java source, not a class file or archive.',
      );
    } else {
      accepted.push(file);
      length += file.text.length;
    }
  }
  return accepted;
}

async function readSources(parser: JavaParser, files: readonly JavaFile[], notes: Notes, options: ImportOptions) {
  const sources: SourceFile[] = [];
  let lastPause = performance.now();
  for (const [index, file] of files.entries()) {
    options.signal?.throwIfAborted();
    sources.push(...readOrNote(parser, file, notes));
    options.onProgress?.(index + 1, files.length);
    if (performance.now() - lastPause < PAUSE_EVERY_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    lastPause = performance.now();
  }
  return sources;
}

function readOrNote(parser: JavaParser, file: JavaFile, notes: Notes): SourceFile[] {
  try {
    return [readSourceFile(parser, file, notes)];
  } catch (error) {
    if (!(error instanceof JavaParseTimeout)) throw error;
    notes.add('java-limit', file, `${error.message} The file was skipped.`);
    return [];
  }
}

function hasQueryMethods(type: TypeDeclaration): boolean {
  return type.methods.some((method) => annotation(method, 'Query'));
}

function noteDuplicates(project: Project, types: readonly TypeDeclaration[], notes: Notes): void {
  for (const type of types.filter((candidate) => annotation(candidate, 'Entity', 'Embeddable', 'MappedSuperclass'))) {
    const first = project.find(type.qualifiedName);
    if (!first || first === type) continue;
    notes.add(
      'java-duplicate',
      type.file,
      `${type.name} is also declared in ${first.file.name}, which was used.`,
      type,
    );
  }
}

/** Of the entities that share a name, the first keeps it. */
function shadowedEntities(project: Project, constants: Constants): (entity: TypeDeclaration) => boolean {
  const holders = new Map(project.types.toReversed().map((type) => [entityNameOf(constants, type), type]));
  return (entity) => holders.get(entityNameOf(constants, entity)) !== entity;
}
