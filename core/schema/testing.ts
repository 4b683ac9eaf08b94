import { EMPTY_SCHEMA } from './edit.ts';
import type { AttributeDefinition, EntityDefinition, Schema } from './format.ts';

const BASIC_TYPES = ['String', 'int', 'BigDecimal', 'LocalDate', 'boolean'];
const MODULE_SIZE = 20;

/** Shaped like a large application: modules of related entities, a few links between them, and one hub. */
export function largeSchema(count: number): Schema {
  const link = (name: string, target: number): AttributeDefinition => ({
    name,
    type: `Entity${target}`,
    relation: 'manyToOne',
  });
  const entities = Array.from({ length: count }, (_, at): EntityDefinition => {
    const place = at % MODULE_SIZE;
    const fields = Array.from({ length: 10 }, (_, n) => ({
      name: `field${n}`,
      type: BASIC_TYPES[n % BASIC_TYPES.length] ?? 'int',
    }));
    return {
      name: `Entity${at}`,
      attributes: [
        { name: 'id', type: 'Long', id: true },
        ...fields,
        link('parent', at - place + Math.floor(place / 3)),
        ...(at % 4 === 1 ? [link('owner', 0)] : []),
        ...(at % 7 === 3 ? [link('related', (at * 31) % count)] : []),
      ],
    };
  });
  return { ...EMPTY_SCHEMA, entities };
}
