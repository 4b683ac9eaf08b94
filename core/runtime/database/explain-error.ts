import type { Column, Mapping, Table } from '../../sql/mapping/types.ts';
import { storedName } from '../../sql/names.ts';

/** The fields of PostgreSQL's error report that matter here. */
interface ErrorReport {
  readonly message: string;
  readonly code?: string;
  readonly detail?: string;
  readonly table?: string;
  readonly column?: string;
  readonly constraint?: string;
}

/** PostgreSQL's error in terms of entities and attributes. */
export function explainError(report: ErrorReport, mapping: Mapping | undefined): string {
  const table = mapping?.tables.find(({ name }) => storedName(name) === report.table);
  return (
    (table && brokenConstraint(report, table)) ?? failedComputation(report) ?? `PostgreSQL says: ${report.message}.`
  );
}

function brokenConstraint({ code, detail = '', column, constraint }: ErrorReport, table: Table): string | undefined {
  const [, names = '', values = ''] = /^Key \((.*?)\)=\((.*)\) (?:is|already)/s.exec(detail) ?? [];
  switch (code) {
    case '23502':
      return `${columnNamed(table, column)?.label ?? table.label} must not be null.`;
    case '23505': {
      const labels = new Set(
        names.split(', ').map((name) => columnNamed(table, name.replace(/^"|"$/g, ''))?.label ?? name),
      );
      const together = labels.size > 1 ? ' together' : '';
      return `${[...labels].join(' and ')} must be unique${together}, and there is already a row with ${values}.`;
    }
    case '23503': {
      const key = table.foreignKeys.find(({ name }) => storedName(name) === constraint);
      if (!key) return undefined;
      return detail.includes('is still referenced')
        ? `The ${key.target.label} with id ${values} is still referred to by ${key.label}. Clear or delete what refers to it first.`
        : `${key.label} refers to the ${key.target.label} with id ${values}, which does not exist.`;
    }
    default:
      return undefined;
  }
}

function columnNamed(table: Table, name: string | undefined): Column | undefined {
  return table.columns.find((column) => storedName(column.name) === name);
}

function failedComputation({ code, message }: ErrorReport): string | undefined {
  const quoted = /"(.*)"/s.exec(message)?.[0] ?? 'A value';
  switch (code) {
    case '22012':
      return 'Division by zero. NULLIF(divisor, 0) gives null for such rows instead.';
    case '21000':
      return 'A subquery that stands for one value returned several rows. Narrow it, aggregate it, or use IN, ANY or ALL.';
    case '22003':
      return `A number is too large for its type or its column (${message}).`;
    case '22001':
      return `A string is longer than the ${/\d+/.exec(message)?.[0] ?? 'number of'} characters that its attribute allows.`;
    case '22P02':
    case '22007':
    case '22008':
      return `${quoted} cannot be read as the type that is needed (${message}).`;
    case '22025':
      return `The escape character of LIKE must be one character, and the pattern must not end with it (${message}).`;
    case '42883':
      return `PostgreSQL has no such function or operator for these types (${message}).`;
    case '42803':
      return `Something is used that is neither in GROUP BY nor inside an aggregate function (${message}).`;
    case '25006':
      return 'A SELECT may not change the database.';
    case '54001':
    case '54011':
    case '53200':
      return `The query is too large for PostgreSQL (${message}).`;
    default:
      return undefined;
  }
}
