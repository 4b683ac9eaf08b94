import { quoteName } from '../names.ts';
import {
  block,
  broken,
  commas,
  type Doc,
  group,
  indent,
  LINE,
  mark,
  render,
  SOFT_LINE,
  type SpanPair,
  separated,
} from './layout.ts';
import type {
  ColumnDefinition,
  CommonTable,
  Definition,
  Delete,
  FromItem,
  Insert,
  Join,
  Paging,
  Query,
  Select,
  SetOperation,
  Slot,
  Sql,
  Statement,
  Update,
} from './nodes.ts';
import { LEVEL } from './precedence.ts';
import { ExpressionPrinter, typeDoc } from './print-expression.ts';

export interface PrintedSql {
  readonly text: string;
  /** What `$1`, `$2` and so on stand for. */
  readonly slots: readonly Slot[];
  /** Inner pieces before the ones around them. */
  readonly spans: readonly SpanPair[];
}

/** The only place where SQL becomes text. */
export function printSql(statement: Statement): PrintedSql {
  const printer = new StatementPrinter();
  return { ...render(broken(printer.statement(statement))), slots: [...printer.slots.keys()] };
}

/** Clauses, each on a line of its own unless the whole statement is nested and fits on one. */
function clauses(...parts: (Doc | undefined | false)[]): Doc {
  return separated(
    parts.flatMap((part) => (part ? [part] : [])),
    LINE,
  );
}

function nameList(names: readonly string[]): Doc {
  return ['(', commas(names.map(quoteName)), ')'];
}

class StatementPrinter extends ExpressionPrinter {
  statement(node: Statement): Doc {
    return mark(node.source, this.#bare(node));
  }

  protected query(node: Query): Doc {
    return this.statement(node);
  }

  #bare(node: Statement): Doc {
    switch (node.kind) {
      case 'select':
        return this.#select(node);
      case 'setOperation':
        return this.#setOperation(node);
      case 'values':
        return ['VALUES ', commas(node.rows.map((row) => ['(', this.list(row), ')']))];
      case 'with': {
        const tables = separated(
          node.tables.map((table) => this.#commonTable(table)),
          ', ',
        );
        return [node.recursive ? 'WITH RECURSIVE ' : 'WITH ', tables, LINE, this.statement(node.body)];
      }
      case 'insert':
        return this.#insert(node);
      case 'update':
        return this.#update(node);
      case 'delete':
        return this.#delete(node);
      case 'createSequence':
      case 'createTable':
      case 'addForeignKey':
      case 'createIndex':
        return this.#definition(node);
    }
  }

  #select(node: Select): Doc {
    const items = node.items.map(({ value, alias }) => [
      this.expression(value),
      alias === undefined ? '' : ` AS ${quoteName(alias)}`,
    ]);
    return clauses(
      [node.distinct ? 'SELECT DISTINCT ' : 'SELECT ', commas(items)],
      node.from && ['FROM ', this.#from(node.from)],
      this.#condition('WHERE', node.where),
      !!node.groupBy?.length && ['GROUP BY ', this.list(node.groupBy)],
      this.#condition('HAVING', node.having),
      ...this.#paging(node),
      node.lock && `FOR ${node.lock.mode}${node.lock.of ? ` OF ${node.lock.of.map(quoteName).join(', ')}` : ''}`,
    );
  }

  #condition(keyword: string, condition: Sql | undefined): Doc | undefined {
    return condition && [keyword, ' ', this.expression(condition)];
  }

  #paging({ orderBy, limit, withTies, offset }: Paging): (Doc | undefined | false)[] {
    return [
      !!orderBy?.length && ['ORDER BY ', this.orderings(orderBy)],
      !withTies && this.#condition('LIMIT', limit),
      this.#condition('OFFSET', offset),
      withTies && limit && ['FETCH FIRST ', this.expression(limit, LEVEL.primary), ' ROWS WITH TIES'],
    ];
  }

  #setOperation(node: SetOperation): Doc {
    const operands = node.operands.map((operand, at) => {
      const plain = operand.kind === 'select' && !operand.orderBy?.length && !operand.limit && !operand.offset;
      const doc = plain ? this.query(operand) : block(this.query(operand));
      return at === 0 ? doc : [LINE, node.operators[at - 1] ?? '', LINE, doc];
    });
    return clauses(operands, ...this.#paging(node));
  }

  #commonTable({ name, columns, body }: CommonTable): Doc {
    return [quoteName(name), columns ? [' ', nameList(columns)] : '', ' AS ', block(this.statement(body))];
  }

  #from(item: FromItem): Doc {
    switch (item.kind) {
      case 'table':
        return mark(item.source, [quoteName(item.name), item.alias === undefined ? '' : ` ${quoteName(item.alias)}`]);
      case 'derived':
        return mark(item.source, [
          [item.lateral ? 'LATERAL ' : '', this.expression(item.rows), ` ${quoteName(item.alias)}`],
          item.columns ? [' ', nameList(item.columns)] : '',
        ]);
      case 'joined':
        return [this.#from(item.first), item.joins.map((join) => [LINE, this.#join(join)])];
    }
  }

  #join({ type, item, on, source }: Join): Doc {
    const keyword = type === 'INNER' ? 'JOIN ' : `${type} JOIN `;
    const joined = item.kind === 'joined' ? block(this.#from(item)) : this.#from(item);
    const condition = on ? this.expression(on) : 'TRUE';
    return mark(source, [keyword, joined, type === 'CROSS' ? '' : group(indent(LINE, 'ON ', condition))]);
  }

  #others(keyword: string, items: readonly FromItem[] = []): Doc | false {
    return items.length > 0 && [keyword, commas(items.map((item) => this.#from(item)))];
  }

  #insert({ table, columns, rows, skipConflicts, returning }: Insert): Doc {
    return clauses(
      [`INSERT INTO ${quoteName(table)}`, columns.length > 0 ? [' ', nameList(columns)] : ''],
      columns.length > 0 ? this.query(rows) : 'DEFAULT VALUES',
      skipConflicts && 'ON CONFLICT DO NOTHING',
      returning && ['RETURNING ', this.list(returning)],
    );
  }

  #update({ table, set, from, where }: Update): Doc {
    const assignments = set.map(({ column, value, source }) =>
      mark(source, [quoteName(column), ' = ', this.expression(value)]),
    );
    return clauses(
      ['UPDATE ', this.#from(table)],
      ['SET ', commas(assignments)],
      this.#others('FROM ', from),
      this.#condition('WHERE', where),
    );
  }

  #delete({ table, using, where }: Delete): Doc {
    return clauses(['DELETE FROM ', this.#from(table)], this.#others('USING ', using), this.#condition('WHERE', where));
  }

  #definition(node: Definition): Doc {
    switch (node.kind) {
      case 'createSequence':
        return `CREATE SEQUENCE ${quoteName(node.name)}`;
      case 'createTable': {
        const lines = [
          ...node.columns.map((column) => this.#column(column)),
          ...(node.primaryKey.length > 0 ? [['PRIMARY KEY ', nameList(node.primaryKey)]] : []),
          ...node.uniques.map((columns) => ['UNIQUE ', nameList(columns)]),
        ];
        return [
          `CREATE TABLE ${quoteName(node.name)} (`,
          indent(SOFT_LINE, separated(lines, [',', LINE])),
          SOFT_LINE,
          ')',
        ];
      }
      case 'addForeignKey':
        return [
          `ALTER TABLE ${quoteName(node.table)} ADD CONSTRAINT ${quoteName(node.name)}`,
          indent(LINE, 'FOREIGN KEY ', nameList(node.columns), ` REFERENCES ${quoteName(node.target)} `),
          nameList(node.referenced),
        ];
      case 'createIndex':
        return [`CREATE INDEX ON ${quoteName(node.table)} `, nameList(node.columns)];
    }
  }

  #column({ name, type, notNull, default: initial }: ColumnDefinition): Doc {
    const generated =
      initial === 'identity'
        ? ' GENERATED BY DEFAULT AS IDENTITY'
        : initial
          ? [' DEFAULT ', this.expression(initial)]
          : '';
    return [quoteName(name), ' ', typeDoc(type), notNull ? ' NOT NULL' : '', generated];
  }
}
