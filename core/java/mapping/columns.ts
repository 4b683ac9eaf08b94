import { DEFAULT_LENGTH } from '../../schema/basic-types.ts';
import type { Column, JoinColumn, JoinTable, MappingOverride } from '../../schema/format.ts';
import { type Annotated, annotation, nested, repeated } from '../annotations.ts';
import type { Constants } from '../constants.ts';
import type { Annotation } from '../source/declarations.ts';
import { stated, unlessEmpty } from './context.ts';

/** A table or column name without the delimiters that protect a reserved word; the SQL printer adds its own. */
export function sqlName(constants: Constants, source: Annotation | undefined, element = 'name'): string | undefined {
  const name = constants.text(source, element);
  return name ? undelimited(name) : undefined;
}

export function undelimited(name: string): string {
  return name.trim().replace(/^["`[](.+)["`\]]$/, '$1');
}

const SIZED_TEXT = /^\s*(?:n?varchar2?|n?char|character(?:\s+varying)?)\s*\(\s*(\d{1,7})\b/i;
const SIZED_NUMBER = /^\s*(?:numeric|decimal|number)\s*\(\s*(\d{1,3})\s*(?:,\s*(\d{1,3})\s*)?\)/i;
const UNBOUNDED_TEXT = /^\s*(?:(?:medium|long|ci|n)?text|n?clob|jsonb?|xml|n?varchar\s*\(\s*max)\b/i;

export function readColumn(constants: Constants, source: Annotation | undefined): Column | undefined {
  const defined = sizesIn(constants.text(source, 'columnDefinition') ?? '');
  return unlessEmpty({
    ...readCommon(constants, source),
    length: defined.length ?? constants.number(source, 'length'),
    // Zero is how Java says "the provider's choice".
    precision: (defined.precision ?? constants.number(source, 'precision')) || undefined,
    scale: defined.scale ?? constants.number(source, 'scale'),
  });
}

/** A `columnDefinition` replaces the column's type, so its sizes win over those stated beside it. */
function sizesIn(definition: string): Column {
  const [, length] = SIZED_TEXT.exec(definition) ?? [];
  const [, precision, scale = 0] = SIZED_NUMBER.exec(definition) ?? [];
  if (length) return { length: Number(length) };
  return precision ? { precision: Number(precision), scale: Number(scale) } : {};
}

/** Hibernate sizes a column by Bean Validation's limit. A lower limit is left to the validator, which does not run here. */
export function readOwnColumn(constants: Constants, member: Annotated, isText: boolean): Column | undefined {
  const column = readColumn(constants, annotation(member, 'Column'));
  const most = isText ? constants.number(annotation(member, 'Size', 'Length'), 'max') : undefined;
  return most && most > DEFAULT_LENGTH ? { ...column, length: column?.length ?? most } : column;
}

export function isLob(constants: Constants, member: Annotated): boolean {
  const definition = constants.text(annotation(member, 'Column'), 'columnDefinition') ?? '';
  return annotation(member, 'Lob') !== undefined || UNBOUNDED_TEXT.test(definition);
}

export function readJoinColumns(constants: Constants, sources: readonly Annotation[]): JoinColumn[] {
  return sources.map((source) =>
    stated({ ...readCommon(constants, source), referencedColumn: sqlName(constants, source, 'referencedColumnName') }),
  );
}

export function readJoinTable(constants: Constants, source: Annotation | undefined): JoinTable | undefined {
  if (!source) return undefined;
  return stated({
    name: sqlName(constants, source),
    joinColumns: readJoinColumns(constants, nested(source, 'joinColumns')),
    inverseJoinColumns: readJoinColumns(constants, nested(source, 'inverseJoinColumns')),
  });
}

export function readOverrides(constants: Constants, target: Annotated): MappingOverride[] {
  return [...repeated(target, 'AttributeOverride'), ...repeated(target, 'AssociationOverride')].flatMap((source) => {
    const path = constants.text(source, 'name');
    const column = readColumn(constants, nested(source, 'column')[0]);
    const joinColumns = readJoinColumns(constants, nested(source, 'joinColumns'));
    return path ? [stated({ path, column, joinColumns })] : [];
  });
}

function readCommon(constants: Constants, source: Annotation | undefined): Column {
  return {
    name: sqlName(constants, source),
    nullable: constants.flag(source, 'nullable'),
    unique: constants.flag(source, 'unique'),
    insertable: constants.flag(source, 'insertable'),
    updatable: constants.flag(source, 'updatable'),
  };
}
