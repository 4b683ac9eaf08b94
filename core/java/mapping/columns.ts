import type { Column, JoinColumn, JoinTable, MappingOverride } from '../../schema/format.ts';
import { type Annotated, nested, repeated } from '../annotations.ts';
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

export function readColumn(constants: Constants, source: Annotation | undefined): Column | undefined {
  return unlessEmpty({
    ...readCommon(constants, source),
    length: constants.number(source, 'length'),
    // Zero is how Java says "the provider's choice".
    precision: constants.number(source, 'precision') || undefined,
    scale: constants.number(source, 'scale'),
  });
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
