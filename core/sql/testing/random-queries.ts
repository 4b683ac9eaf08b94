import { withSubtypes } from '../../schema/hierarchy.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import { familyOf } from '../../schema/promotion.ts';
import { type EntityType, elementOf, isManaged, type Type } from '../../schema/types.ts';

/** A whole number from 0 up to, but not including, `limit`. */
type Choose = (limit: number) => number;

interface Term {
  readonly text: string;
  readonly type: Type;
}

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='];

/** Writes random statements of Jakarta Persistence 3.2 for any model. Most are valid. */
export class RandomQueries {
  #variables: Term[] = [];
  #count = 0;

  constructor(
    readonly metamodel: Metamodel,
    readonly choose: Choose,
  ) {}

  statement(): string {
    return this.#oneOf<() => string>([
      ...Array(6).fill(() => this.select()),
      () => this.#union(),
      () => this.#bulk(),
    ])();
  }

  select(): string {
    const from = this.#from(false);
    const where = this.#maybe(() => ` WHERE ${this.#condition(2)}`, 4);
    if (this.choose(4) === 0) {
      const { text } = this.#single();
      const having = this.#maybe(() => ` HAVING ${this.#aggregate()} > 1`);
      return `SELECT ${text}, ${this.#aggregate()} FROM ${from}${where} GROUP BY ${text}${having}`;
    }
    const item = () => this.#oneOf([() => this.#single().text, () => this.#number(2), () => this.#string(2)])();
    const items = `${item()}${this.#maybe(() => `, ${item()}`)}`;
    return `SELECT ${this.#maybe(() => 'DISTINCT ')}${items}, ${this.#number(1)} AS n FROM ${from}${where}${this.#maybe(() => ' ORDER BY n')}`;
  }

  #union(): string {
    const root = this.#entity();
    const part = () => {
      this.#variables = [];
      const entity = this.#oneOf(withSubtypes(root));
      const name = this.#declare(entity);
      return `SELECT ${name} FROM ${entity.name} ${name} WHERE ${this.#condition(1)}`;
    };
    return `${part()} ${this.#oneOf(['UNION', 'UNION ALL', 'INTERSECT', 'EXCEPT'])} ${part()}`;
  }

  #bulk(): string {
    const entity = this.#entity();
    const name = this.#declare(entity);
    const texts = [...entity.attributes.values()].filter(
      ({ type, definition }) => familyOf(type) === 'string' && !definition.id,
    );
    const where = ` WHERE ${this.#condition(2)}`;
    if (texts.length === 0 || this.choose(2) === 0) return `DELETE FROM ${entity.name} ${name}${where}`;
    return `UPDATE ${entity.name} ${name} SET ${name}.${this.#oneOf(texts).name} = ${this.#string(1)}${where}`;
  }

  #from(inSubquery: boolean): string {
    const derived = inSubquery ? this.#path(({ kind }) => kind === 'collection', false) : undefined;
    const root = derived && this.choose(2) === 0 ? derived : this.#range();
    let text = `${root.text} ${this.#declare(elementOf(root.type), root.type)}`;
    for (let joins = this.choose(3); joins > 0; joins--) {
      const source = this.#joinable();
      const name = this.#declare(elementOf(source.type), source.type);
      const on = source.isRange || this.choose(3) === 0 ? ` ON ${this.#condition(1)}` : '';
      text += `${this.#oneOf([' JOIN ', ' LEFT JOIN '])}${source.text} ${name}${on}`;
    }
    return text;
  }

  #range(): Term {
    const type = this.#entity();
    return { text: type.name, type };
  }

  #joinable(): Term & { isRange?: boolean } {
    const associations = this.#variables.flatMap((variable) => this.#steps(variable));
    const joinable = associations.filter(({ type }) => type.kind === 'entity' || type.kind === 'collection');
    if (joinable.length === 0 || this.choose(8) === 0) return { ...this.#range(), isRange: true };
    const source = this.#oneOf(joinable);
    return this.#treated({ ...source, type: elementOf(source.type) }) ?? source;
  }

  #declare(type: Type, source?: Type): string {
    const text = `x${++this.#count}`;
    this.#variables.push({ text, type });
    if (source?.kind === 'collection' && source.key) this.#variables.push({ text: `KEY(${text})`, type: source.key });
    return text;
  }

  #treated({ text, type }: Term): Term | undefined {
    if (type.kind !== 'entity' || type.subtypes.length === 0 || this.choose(3) > 0) return undefined;
    const subtype = this.#oneOf(withSubtypes(type).slice(1));
    return { text: `TREAT(${text} AS ${subtype.name})`, type: subtype };
  }

  #steps({ text, type }: Term): Term[] {
    return isManaged(type)
      ? [...type.attributes.values()].map((step) => ({ text: `${text}.${step.name}`, type: step.type }))
      : [];
  }

  #path(fits: (type: Type) => boolean, treats = true): Term | undefined {
    for (let attempt = 0; attempt < 30; attempt++) {
      let term = this.#oneOf(this.#variables);
      for (let length = this.choose(4); length > 0 && this.#steps(term).length > 0; length--) {
        term = this.#oneOf(this.#steps((treats && this.#treated(term)) || term));
      }
      if (fits(term.type)) return term;
    }
    return undefined;
  }

  #single(): Term {
    return (
      this.#path(({ kind }) => kind === 'basic' || kind === 'enum' || kind === 'entity', false) ??
      this.#oneOf(this.#variables)
    );
  }

  #of(family: string, otherwise: string): string {
    return this.#path((type) => familyOf(type) === family)?.text ?? otherwise;
  }

  #aggregate(): string {
    const name = this.#oneOf(['SUM', 'AVG', 'MIN', 'MAX', 'COUNT', 'COUNT']);
    const number = name === 'COUNT' ? undefined : this.#path((type) => familyOf(type) === 'number', false);
    return `${number ? name : 'COUNT'}(${this.#maybe(() => 'DISTINCT ')}${(number ?? this.#single()).text})`;
  }

  #number(depth: number): string {
    const inner = () => this.#number(depth - 1);
    const path = () => this.#of('number', '1');
    if (depth === 0) return this.#oneOf([path, path, path, () => this.#oneOf(['2', '3L', '1.5', '2.5F', '4BD'])])();
    return this.#oneOf([
      path,
      () => `(${inner()} ${this.#oneOf(['+', '-', '*'])} ${inner()})`,
      () => `${inner()} / ${this.#oneOf(['2', '4L', '2.0'])}`,
      () => `${this.#oneOf(['ABS', 'FLOOR', 'CEILING', 'SIGN', '-'])}(${inner()})`,
      () => `ROUND(${inner()}, 1)`,
      () => `COALESCE(${inner()}, ${inner()})`,
      () => `LENGTH(${this.#string(depth - 1)})`,
      () => `LOCATE('a', ${this.#string(depth - 1)}, 2)`,
      () => `EXTRACT(YEAR FROM ${this.#of('date', 'LOCAL DATE')})`,
      () => `CASE WHEN ${this.#condition(depth - 1)} THEN ${inner()} ELSE ${inner()} END`,
      () => this.#withCollection((collection) => `SIZE(${collection.text})`) ?? '0',
    ])();
  }

  #string(depth: number): string {
    const inner = () => this.#string(depth - 1);
    const path = () => this.#of('string', "'a'");
    if (depth === 0) return path();
    return this.#oneOf([
      path,
      () => `CONCAT(${inner()}, '-', ${inner()})`,
      () => `${this.#oneOf(['LOWER', 'TRIM'])}(${inner()})`,
      () => `SUBSTRING(${inner()}, 2, LENGTH(${inner()}))`,
      () => `NULLIF(${inner()}, ${inner()})`,
    ])();
  }

  #condition(depth: number): string {
    const inner = () => this.#condition(depth - 1);
    const not = this.#maybe(() => 'NOT ');
    const simple = [
      () => `${this.#number(Math.min(depth, 1))} ${this.#oneOf(COMPARISONS)} ${this.#number(0)}`,
      () => `${this.#number(0)} ${not}BETWEEN 2 AND 40`,
      () => `${this.#string(0)} ${not}LIKE '%a%'`,
      () =>
        this.#withPath(
          ({ kind }) => kind !== 'collection' && kind !== 'embeddable',
          ({ text }) => (text.includes('.') ? `${text} IS ${not}NULL` : undefined),
        ),
      () => this.#withCollection(({ text }) => `${text} IS ${not}EMPTY`),
      () =>
        this.#withCollection(({ text, type }) =>
          this.#withAlike(elementOf(type), (other) => `${other} ${not}MEMBER OF ${text}`),
        ),
      () =>
        this.#withPath(
          ({ kind }) => kind === 'entity' || kind === 'enum',
          ({ text, type }) => this.#withAlike(type, (other) => `${text} ${this.#oneOf(['=', '<>'])} ${other}`),
        ),
      () =>
        this.#withPath(
          ({ kind }) => kind === 'entity',
          ({ text, type }) =>
            type.kind === 'entity' ? `TYPE(${text}) <> ${this.#oneOf(withSubtypes(type)).name}` : undefined,
        ),
    ];
    const nested = [
      () => `(${inner()} ${this.#oneOf(['AND', 'OR', 'OR'])} ${inner()})`,
      () => `(${inner()} OR ${inner()})`,
      () => `NOT (${inner()})`,
      () => `${not}EXISTS ${this.#subquery(() => this.#single().text, depth)}`,
      () =>
        `${this.#of('number', '1')} ${this.#oneOf([`${not}IN`, '> ALL', '= ANY'])} ${this.#subquery(() => this.#number(0), depth)}`,
      () => `${this.#number(0)} < ${this.#subquery(() => this.#aggregate(), depth)}`,
    ];
    return this.#oneOf(depth > 0 ? [...simple, ...nested] : simple)() ?? this.#condition(depth);
  }

  #subquery(item: () => string, depth: number): string {
    const outer = [...this.#variables];
    const from = this.#from(true);
    const where = this.#maybe(() => ` WHERE ${this.#condition(depth - 1)}`);
    this.#variables = this.#variables.slice(outer.length);
    const text = `(SELECT ${item()} FROM ${from}${where})`;
    this.#variables = outer;
    return text;
  }

  #withPath(fits: (type: Type) => boolean, write: (term: Term) => string | undefined): string | undefined {
    const term = this.#path(fits);
    return term && write(term);
  }

  #withCollection(write: (term: Term) => string | undefined): string | undefined {
    return this.#withPath(({ kind }) => kind === 'collection', write);
  }

  #withAlike(type: Type, write: (text: string) => string): string | undefined {
    return this.#withPath(
      (other) => other === type && other.kind !== 'embeddable',
      ({ text }) => write(text),
    );
  }

  #entity(): EntityType {
    return this.#oneOf([...this.metamodel.entities.values()]);
  }

  #maybe(write: () => string, odds = 2): string {
    return this.choose(odds) > 0 ? write() : '';
  }

  #oneOf<Item>(items: readonly Item[]): Item {
    return items[this.choose(items.length)] as Item;
  }
}
