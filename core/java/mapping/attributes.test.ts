import { describe, expect, it } from 'vitest';
import { attributesOfA, notesOn } from '../testing.ts';

const OTHERS =
  '@Entity class B implements Named { @Id long id; } interface Named {} enum Kind { X } @Embeddable class Part {}';
const attributeOf = async (member, ...others) =>
  (await attributesOfA(`@Entity class A { ${member} }`, OTHERS, ...others))[0];

describe('values', () => {
  it.each([
    ['int x;', { type: 'int' }],
    ['java.math.BigDecimal x;', { type: 'BigDecimal' }],
    ['java.sql.Date x;', { type: 'java.sql.Date' }],
    ['@Lob byte x[];', { type: 'byte[]', lob: true }],
    ['@Column(columnDefinition = "TEXT NOT NULL") String x;', { type: 'String', lob: true }],
    ['@Column(columnDefinition = "varchar(900)", length = 9) String x;', { type: 'String', column: { length: 900 } }],
    [
      '@Column(columnDefinition = "DECIMAL(8, 3)") BigDecimal x;',
      { type: 'BigDecimal', column: { precision: 8, scale: 3 } },
    ],
    ['@Size(max = 2000) String x;', { type: 'String', column: { length: 2000 } }],
    ['@Size(max = 20) String x;', { type: 'String' }],
    ['Locale x;', { type: 'java.util.Locale' }],
    ['@Temporal(TemporalType.DATE) Date x;', { type: 'Date', temporal: 'date' }],
    ['@Enumerated(value = STRING) Kind x;', { type: 'Kind', enumerated: 'string' }],
    ['@Enumerated Kind x;', { type: 'Kind', enumerated: 'ordinal' }],
    ['@Id @GeneratedValue Long x;', { type: 'Long', id: true, generated: 'auto' }],
    ['@Id @UuidGenerator UUID x;', { type: 'UUID', id: true, generated: 'uuid' }],
    ['@EmbeddedId Part x;', { type: 'Part', id: true }],
    ['@Version long x;', { type: 'long', version: true }],
    ['@Basic(optional = false, fetch = FetchType.LAZY) String x;', { type: 'String', optional: false, fetch: 'lazy' }],
    [
      '@Column(name = "`order`", length = 1_000) String x;',
      { type: 'String', column: { name: 'order', length: 1000 } },
    ],
    ['@Formula("a + b") int x;', { type: 'int', column: { insertable: false, updatable: false } }],
    ['@Convert(converter = YesNo.class) boolean x;', { type: 'boolean', converter: 'YesNo' }],
    ['@Type(type = "yes_no") boolean x;', { type: 'boolean', converter: 'CustomConverter' }],
    ['@Convert(converter = Csv.class) List<Kind> x;', { type: 'java.util.List', converter: 'Csv' }],
    ['@JdbcTypeCode(SqlTypes.JSON) Map<String, B> x;', { type: 'java.util.Map' }],
    [
      '@AttributeOverrides(@AttributeOverride(name = "a.b", column = @Column(name = "c"))) Part x;',
      { type: 'Part', overrides: [{ path: 'a.b', column: { name: 'c' } }] },
    ],
  ])('%s', async (member, expected) => {
    expect(await attributeOf(member)).toEqual({ name: 'x', ...expected });
  });

  it('applies an automatic converter, unless the attribute opts out', async () => {
    const converter = '@Converter(autoApply = true) class Codes implements AttributeConverter<Kind, String> {}';
    expect(await attributeOf('Kind x;', converter)).toHaveProperty('converter', 'Codes');
    expect(await attributeOf('@Enumerated Kind x;', converter)).not.toHaveProperty('converter');
    expect(await attributeOf('@Convert(disableConversion = true) Kind x;', converter)).not.toHaveProperty('converter');
  });

  it('gives each variable of a declaration its annotations', async () => {
    const attributes = await attributesOfA('@Entity class A { @Lob String x, y; }');
    expect(attributes).toEqual(['x', 'y'].map((name) => ({ name, type: 'String', lob: true })));
  });
});

describe('associations and collections', () => {
  it.each([
    [
      '@ManyToOne(optional = false) @JoinColumn(name = "b", referencedColumnName = "id") @MapsId B x;',
      {
        type: 'B',
        relation: 'manyToOne',
        optional: false,
        mapsId: '',
        joinColumns: [{ name: 'b', referencedColumn: 'id' }],
      },
    ],
    ['@OneToOne(targetEntity = B.class) Named x;', { type: 'B', relation: 'oneToOne' }],
    [
      '@OneToMany(mappedBy = "a", cascade = {PERSIST, CascadeType.MERGE}, orphanRemoval = true) SortedSet<? extends B> x;',
      {
        type: 'B',
        relation: 'oneToMany',
        collection: 'set',
        mappedBy: 'a',
        cascade: ['persist', 'merge'],
        orphanRemoval: true,
      },
    ],
    [
      '@ManyToMany(targetEntity = B.class) @Cascade(DELETE) @OrderBy Collection x;',
      { type: 'B', relation: 'manyToMany', collection: 'collection', cascade: ['remove'], orderBy: '' },
    ],
    [
      '@ElementCollection @CollectionTable(name = "t") @OrderColumn(name = "at") List<@NotNull String> x;',
      { type: 'String', collection: 'list', joinTable: { name: 't' }, orderColumn: 'at' },
    ],
    [
      '@ElementCollection @MapKeyEnumerated(STRING) @MapKeyColumn(name = "k") Map<Kind, Part> x;',
      { type: 'Part', collection: 'map', key: { type: 'Kind', enumerated: 'string', column: { name: 'k' } } },
    ],
    [
      '@OneToMany @MapKey Map<Long, B> x;',
      { type: 'B', relation: 'oneToMany', collection: 'map', key: { type: 'Long', attribute: '' } },
    ],
    ['@Any Named x;', { type: 'Object', relation: 'manyToOne' }],
  ])('%s', async (member, expected) => {
    expect(await attributeOf(member)).toEqual({ name: 'x', ...expected });
  });

  it('reads an entity without an annotation as an association, and says so', async () => {
    expect(await attributeOf('List<B> x;')).toMatchObject({ type: 'B', relation: 'oneToMany' });
    expect(await notesOn('@Entity class A { B x; }', OTHERS)).toEqual([expect.stringContaining('read as @ManyToOne')]);
  });

  it('leaves a target without @Entity unknown', async () => {
    expect(await attributeOf('@ManyToOne Plain x;', 'class Plain { int y; }')).toMatchObject({ type: 'Object' });
  });
});
