import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SAMPLES } from '../../samples/index.ts';
import { importJava } from '../import.ts';
import { imported } from '../testing.ts';
import { exportJava } from './files.ts';

/** The import sorts types by name, and states the kind of every collection. */
function normal(schema) {
  const sorted = (types) => types.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const lists = Object.entries(schema).map(([key, value]) => [key, Array.isArray(value) ? sorted(value) : value]);
  return JSON.parse(JSON.stringify(Object.fromEntries(lists)), (_, value) =>
    value?.relation?.endsWith('Many') ? { collection: 'list', ...value } : value,
  );
}

async function expectRoundTrip(schema) {
  const result = await importJava(exportJava(schema));
  expect(result.problems).toEqual([]);
  expect(result.schema).toEqual(normal(schema));
}

it('writes an entity as a person would', () => {
  const attributes = [
    { name: 'id', type: 'long', id: true, generated: 'identity' },
    { name: 'parts', type: 'Sale', relation: 'oneToMany', cascade: ['all'] },
  ];
  const schema = { version: 1, entities: [{ name: 'Sale', className: 'shop.Order', table: 'sales', attributes }] };
  const [{ name, text }] = exportJava(schema);
  expect(name).toBe('shop/Order.java');
  expect(text).toMatch(/^package shop;\n\nimport jakarta.persistence.CascadeType;\n/);
  expect(text).toContain(`
@Entity(name = "Sale")
@Table(name = "sales")
public class Order {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @OneToMany(cascade = CascadeType.ALL)
    private List<Order> parts = new ArrayList<>();

    public long getId() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }
`);
});

it.each(Object.keys(SAMPLES))('imports the %s sample back', (id) => expectRoundTrip(SAMPLES[id].schema));

it('imports nested, generic and composite types back', async () => {
  const { schema } = await imported(`package p;
    @MappedSuperclass abstract class Base<K> { @Id K id; @Transient int cache; enum Status { A } }
    @Entity @AttributeOverride(name = "id", column = @Column(name = "key"))
    @NamedNativeQuery(name = "raw", query = "SELECT \\"x\\"\\nFROM t", resultSetMapping = "m")
    @SqlResultSetMapping(name = "m", columns = @ColumnResult(name = "x"),
      entities = @EntityResult(entityClass = Order.class, fields = @FieldResult(name = "id", column = "key")),
      classes = @ConstructorResult(targetClass = Row.class, columns = @ColumnResult(name = "n")))
    class Order extends Base<Long> implements Holder { Base.Status status; Holder.Status other; Point at; }
    interface Holder { enum Status { B } }
    @Entity @IdClass(Line.Key.class) class Line { @Id @ManyToOne Order order; @Id int number; static class Key {} }
    @Embeddable record Point(@Column(name = "lat") double x, double y) {}
    record Row(long n) {} class Pair { Pair(int a) {} Pair(String a, Order b) {} } class Any { Any(int... all) {} }`);
  await expectRoundTrip(schema);
  expect(exportJava(schema).find(({ name }) => name === 'p/Line.java').text).toContain('private Long order;');
});

// Names that collide with annotations, with the JDK's classes and with Java's keywords.
const ENTITIES = ['Table', 'List', 'Employee', 'Entity', 'Größe'];
const NAMES = ['name', 'default', 'value', 'other', 'that', 'record', 'été'];

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));
const word = fc.constantFrom('a', 'order', 'two words', 'a"b\\c');
const flags = { nullable: fc.boolean(), unique: fc.boolean(), insertable: fc.boolean() };
const column = merged(fc.record({ name: word }), some({ ...flags, length: fc.nat(), scale: fc.nat(9) }));
const joinColumns = fc.array(some({ name: word, referencedColumn: word, ...flags }), { minLength: 1, maxLength: 2 });
const basic = fc.constantFrom('String', 'Long', 'BigDecimal', 'Date', 'java.sql.Date', 'UUID', 'byte[]', 'Kind');
const fetch = fc.constantFrom('lazy', 'eager');
const collection = fc.oneof(
  merged(
    fc.record({ collection: fc.constantFrom('list', 'set', 'collection') }),
    some({ orderColumn: fc.constantFrom('', 'at'), orderBy: fc.constantFrom('', 'name DESC') }),
  ),
  fc.record({
    collection: fc.constant('map'),
    key: merged(fc.record({ type: basic }), some({ column, joinColumns, attribute: fc.constantFrom('', 'name') })),
  }),
);
const value = merged(
  fc.record({ type: basic }),
  some({
    column,
    fetch,
    lob: fc.constant(true),
    enumerated: fc.constantFrom('string', 'ordinal'),
    converter: fc.constant('x.Codes'),
  }),
);
const association = (...relations) =>
  merged(
    fc.record({ type: fc.constantFrom(...ENTITIES), relation: fc.constantFrom(...relations) }),
    some({
      fetch,
      joinColumns,
      cascade: fc.subarray(['persist', 'merge', 'detach'], { minLength: 1 }),
      joinTable: some({ name: word, inverseJoinColumns: joinColumns }),
    }),
  );
const mapping = fc.oneof(
  merged(
    value,
    some({ id: fc.constant(true), generated: fc.constantFrom('auto', 'sequence'), optional: fc.boolean() }),
  ),
  merged(value, collection),
  merged(association('oneToOne', 'manyToOne'), some({ optional: fc.boolean(), mapsId: fc.constantFrom('', 'name') })),
  merged(association('oneToMany', 'manyToMany'), collection, some({ mappedBy: fc.constant('name') })),
);
const attributes = fc.uniqueArray(merged(fc.record({ name: fc.constantFrom(...NAMES) }), mapping), {
  selector: ({ name }) => name,
  maxLength: 4,
});
const entity = (name, index) =>
  merged(
    fc.record({ name: fc.constant(name), attributes }),
    some({
      table: word,
      abstract: fc.constant(true),
      inheritance: fc.constantFrom('singleTable', 'joined', 'tablePerClass'),
      discriminatorValue: word,
      uniqueConstraints: fc.constant([['a'], ['a', 'b']]),
      namedQueries: fc.array(fc.record({ name: word, query: fc.string({ unit: 'binary' }) }), {
        minLength: 1,
        maxLength: 2,
      }),
      ...(index > 0 && { extends: fc.constant(ENTITIES[index - 1]) }),
      ...(index < 2 && { className: fc.constant(`other.Class${index}`) }),
    }),
  );

it('imports any schema back', async () => {
  const property = fc.asyncProperty(fc.tuple(...ENTITIES.map(entity)), (entities) =>
    expectRoundTrip({ version: 1, package: 'p', entities, enums: [{ name: 'Kind', constants: ['A', 'B'] }] }),
  );
  await fc.assert(property, { seed: 4, numRuns: 100 });
});
