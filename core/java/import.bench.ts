import { importJava } from './import.ts';
import type { JavaFile } from './notes.ts';

const ENTITIES = 500;
const TARGET_MS = 3000;
const BASIC_TYPES = ['String', 'BigDecimal', 'LocalDate', 'Integer', 'boolean', 'Instant'];

/** An entity of a usual size: 15 attributes with their accessors and comments, a nested enum and a named query. */
function entity(index: number): JavaFile {
  const [name, previous, next] = [0, ENTITIES - 1, 1].map((step) => `Entity${(index + step) % ENTITIES}`);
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

const base = 'package com.example.model; @MappedSuperclass public abstract class Base<K> { @Id private K id; }';
const files = [{ name: 'Base.java', text: base }, ...Array.from({ length: ENTITIES }, (_, index) => entity(index))];
const megabytes = files.reduce((sum, file) => sum + file.text.length, 0) / 1e6;

for (const run of ['first, with loading the parser', 'second']) {
  const start = performance.now();
  const { schema, problems } = await importJava(files);
  const elapsed = Math.round(performance.now() - start);
  if (schema.entities.length !== ENTITIES || problems.length > 0) throw new Error('The import is incomplete.');
  console.log(
    `Java import of ${ENTITIES} entities, ${megabytes.toFixed(1)} MB (${run}): ${elapsed} ms, target ${TARGET_MS} ms`,
  );
}
