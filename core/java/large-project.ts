import type { JavaFile } from './notes.ts';

const BASIC_TYPES = ['String', 'BigDecimal', 'LocalDate', 'Integer', 'boolean', 'Instant'];

/** An entity of a usual size: 15 attributes with their accessors and comments, a nested enum and a named query. */
function entity(index: number, count: number): JavaFile {
  const [name, previous, next] = [0, count - 1, 1].map((step) => `Entity${(index + step) % count}`);
  const members = [
    ...[...BASIC_TYPES, ...BASIC_TYPES].map((type, at) => [
      `@Column(name = "value_${at}", nullable = false)`,
      type,
      `value${at}`,
    ]),
    ['@Enumerated(EnumType.STRING)', 'Status', 'status'],
    ['@ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "parent_id")', previous, 'parent'],
    ['@OneToMany(mappedBy = "parent", cascade = CascadeType.ALL)', `List<${next}>`, 'children'],
  ].map(
    ([annotations, type, field]) => `
    /** The ${field} of this entity. */
    ${annotations}
    private ${type} ${field};

    public ${type} get${field}() {
        return ${field};
    }

    public void set${field}(${type} ${field}) {
        this.${field} = ${field};
    }`,
  );
  const text = `package com.example.model;

import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.*;
import java.util.List;

@Entity
@Table(name = "table_${index}")
@NamedQuery(name = "${name}.byStatus", query = "SELECT e FROM ${name} e " + "WHERE e.status = :status")
public class ${name} extends Base<Long> {
    public enum Status { NEW, ACTIVE, CLOSED }
${members.join('\n')}
}`;
  return { name: `${name}.java`, text };
}

/** Sources for the benchmarks: a ring of entities, and their mapped superclass. */
export function largeProject(entities: number): JavaFile[] {
  const base = 'package com.example.model; @MappedSuperclass public abstract class Base<K> { @Id private K id; }';
  return [
    { name: 'Base.java', text: base },
    ...Array.from({ length: entities }, (_, index) => entity(index, entities)),
  ];
}
