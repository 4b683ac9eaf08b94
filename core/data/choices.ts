import { withSubtypes } from '../schema/hierarchy.ts';
import type { Metamodel } from '../schema/metamodel.ts';
import { attributesOf, captionOf, idText } from './cells.ts';
import { type Cell, type Dataset, rowsOf } from './dataset.ts';
import { idOf } from './keys.ts';
import { rowShapeOf, type Shape } from './shape.ts';

export interface ValueChoice {
  readonly cell: Cell;
  /** What one would type for it: a constant's name, an entity's id. */
  readonly text: string;
  readonly caption?: string;
}

/** Past this many, a list is no quicker than typing an id. */
export const MAX_CHOICES = 200;

/** The values that can be picked from a list: an enum's constants, true and false, or an entity's first rows. */
export function choicesFor(metamodel: Metamodel, data: Dataset, shape: Shape): ValueChoice[] {
  if (shape.kind === 'reference') {
    const rows = withSubtypes(shape.target).flatMap((entity) =>
      rowsOf(data, entity.name)
        .slice(0, MAX_CHOICES)
        .map((row) => ({ entity, row })),
    );
    return rows.slice(0, MAX_CHOICES).map(({ entity, row }) => {
      const cell = { entity: entity.name, id: idOf(entity, row) };
      const caption = captionOf({ ...cell, attributes: attributesOf(rowShapeOf(entity), row) });
      return { cell, text: idText(cell.id).replace(/^\((.*)\)$/, '$1'), caption };
    });
  }
  if (shape.kind !== 'scalar') return [];
  const { type } = shape;
  if (type.kind === 'entityClass') {
    const entities = type.entity ? withSubtypes(type.entity) : [...metamodel.entities.values()];
    return entities.map(({ name }) => ({ cell: { type: name }, text: name }));
  }
  const values =
    type.kind === 'enum'
      ? type.definition.constants
      : type.kind === 'basic' && type.family === 'boolean'
        ? [true, false]
        : [];
  return values.map((cell) => ({ cell, text: String(cell) }));
}
