import { quoteName } from '../names.ts';
import type { SqlType } from '../scalars.ts';
import { block, commas, type Doc, group, indent, LINE, mark, separated } from './layout.ts';
import type { Case, Chain, FrameBound, Ordering, Query, Slot, Sql, Window, Windowed } from './nodes.ts';
import { LEVEL, levelOf } from './precedence.ts';
import { isDelimited } from './template.ts';

/** Reserved words that are also the names of functions, and so are called without quotes. */
const RESERVED_FUNCTIONS = /^(left|right|current_schema)$/i;

export function typeDoc({ name, sizes = [] }: SqlType): Doc {
  return sizes.length > 0 ? `${name}(${sizes.map(Math.trunc).join(', ')})` : name;
}

export abstract class ExpressionPrinter {
  /** Each slot with its `$n`, in order of first use. */
  readonly slots = new Map<Slot, number>();

  protected abstract query(node: Query): Doc;

  /** In parentheses if it binds more loosely than `level`. */
  protected expression(node: Sql, level = LEVEL.any): Doc {
    const doc = mark(node.source, this.#bare(node));
    return levelOf(node) < level ? ['(', doc, ')'] : doc;
  }

  protected list(nodes: readonly Sql[]): Doc {
    return commas(nodes.map((node) => this.expression(node)));
  }

  protected orderings(orderings: readonly Ordering[]): Doc {
    return commas(
      orderings.map(({ value, direction, nulls }) => [
        this.expression(value),
        direction ? ` ${direction}` : '',
        nulls ? ` NULLS ${nulls}` : '',
      ]),
    );
  }

  #operand(node: Sql): Doc {
    return this.expression(node, LEVEL.other);
  }

  #bare(node: Sql): Doc {
    const not = 'negated' in node && node.negated ? 'NOT ' : '';
    switch (node.kind) {
      case 'column':
        return node.table === undefined ? quoteName(node.name) : `${quoteName(node.table)}.${quoteName(node.name)}`;
      case 'keyword':
        return node.word;
      case 'number':
        return numeral(node.digits);
      case 'string':
        return `${node.type ? `${node.type.toUpperCase()} ` : ''}'${node.text.replaceAll("'", "''")}'`;
      case 'parameter':
        if (!this.slots.has(node.slot)) this.slots.set(node.slot, this.slots.size + 1);
        return `$${this.slots.get(node.slot)}`;
      case 'chain':
        return this.#chain(node);
      case 'prefix':
        return [node.operator === 'NOT' ? 'NOT ' : '-', this.expression(node.operand, LEVEL.primary)];
      case 'distinct':
        return ['DISTINCT ', this.expression(node.operand)];
      case 'sorted':
        return [this.expression(node.operand), ' ORDER BY ', this.orderings(node.orderBy)];
      case 'is':
        return [this.#operand(node.operand), ` IS ${not}${node.test}`];
      case 'between':
        return [
          this.#operand(node.operand),
          ` ${not}BETWEEN `,
          this.#operand(node.lower),
          ' AND ',
          this.#operand(node.upper),
        ];
      case 'in':
        return [this.#operand(node.operand), ` ${not}IN `, this.expression(node.list)];
      case 'like':
        return [
          [this.#operand(node.operand), ` ${not}${node.operator} `, this.#operand(node.pattern)],
          node.escape ? [' ESCAPE ', this.#operand(node.escape)] : '',
        ];
      case 'exists':
        return ['EXISTS ', block(this.query(node.query))];
      case 'quantified': {
        const operand = this.expression(node.operand);
        return [`${node.quantifier} `, node.operand.kind === 'subquery' ? operand : ['(', operand, ')']];
      }
      case 'subquery':
        return block(this.query(node.query));
      case 'case':
        return this.#case(node);
      case 'cast':
        return ['CAST(', this.expression(node.operand), ' AS ', typeDoc(node.type), ')'];
      case 'call':
        return [node.name.map(functionName).join('.'), '(', this.list(node.args), ')'];
      case 'windowed':
        return this.#windowed(node);
      case 'row':
        return ['(', this.list(node.items), ')'];
      case 'array':
        return ['ARRAY[', this.list(node.items), ']'];
      case 'subscript':
        return [
          ['(', this.expression(node.operand), ')[', this.expression(node.index)],
          [node.upTo ? [':', this.expression(node.upTo)] : '', ']'],
        ];
      case 'template':
        return node.parts.map((part, at) => {
          if (typeof part === 'string') return part;
          return this.expression(part, isDelimited(node.parts[at - 1], node.parts[at + 1]) ? LEVEL.any : LEVEL.primary);
        });
    }
  }

  #chain(node: Chain): Doc {
    const level = levelOf(node);
    const logical = level <= LEVEL.and;
    const parts = node.operands.map((operand, at): Doc => {
      // AND inside OR gets parentheses that it does not need, as people write it; arithmetic leans to the left.
      const least = logical ? LEVEL.not : at === 0 && level > LEVEL.predicate ? level : level + 1;
      const doc = this.expression(operand, least);
      if (at === 0) return doc;
      const rest = [`${node.operators[at - 1]} `, doc];
      if (logical) return indent(LINE, rest);
      return level === LEVEL.predicate ? [' ', rest] : group(indent(LINE, rest));
    });
    return group(parts);
  }

  #case({ operand, branches, otherwise }: Case): Doc {
    const head = operand ? ['CASE ', this.expression(operand)] : 'CASE';
    const arms = branches.map(({ when, result }) => [
      LINE,
      'WHEN ',
      this.expression(when),
      ' THEN ',
      this.expression(result),
    ]);
    return group(head, indent(arms, otherwise ? [LINE, 'ELSE ', this.expression(otherwise)] : ''), LINE, 'END');
  }

  #windowed({ call, withinGroup, filter, over }: Windowed): Doc {
    return [
      this.expression(call),
      withinGroup ? [' WITHIN GROUP (ORDER BY ', this.orderings(withinGroup), ')'] : '',
      filter ? [' FILTER (WHERE ', this.expression(filter), ')'] : '',
      over ? [' OVER ', block(this.#window(over))] : '',
    ];
  }

  #window({ partitionBy, orderBy, frame }: Window): Doc {
    const parts: Doc[] = [];
    if (partitionBy.length > 0) parts.push(['PARTITION BY ', this.list(partitionBy)]);
    if (orderBy.length > 0) parts.push(['ORDER BY ', this.orderings(orderBy)]);
    if (frame) {
      const from = this.#frameBound(frame.from);
      const range = frame.to ? ['BETWEEN ', from, ' AND ', this.#frameBound(frame.to)] : from;
      parts.push([frame.unit, ' ', range, frame.exclude ? ` EXCLUDE ${frame.exclude}` : '']);
    }
    return separated(parts, LINE);
  }

  #frameBound({ distance, side }: FrameBound): Doc {
    return side === 'CURRENT ROW' ? side : [distance ? this.#operand(distance) : 'UNBOUNDED', ' ', side];
  }
}

function functionName(name: string): string {
  return RESERVED_FUNCTIONS.test(name) ? name : quoteName(name);
}

function numeral(digits: string): string {
  if (!/^-?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(digits)) throw new Error(`${digits} is not a number.`);
  return digits;
}
