import type { Metamodel } from '../schema/metamodel.ts';
import { type EntityType, simpleName } from '../schema/types.ts';
import { type Cell, type Dataset, type EntityCell, isList, isRow, type Row, type Value, valueAt } from './dataset.ts';
import { type InverseFinder, inverseFinder } from './inverse.ts';
import { idOf, rowFinder } from './keys.ts';
import { type RecordShape, rowShapeOf, type Shape } from './shape.ts';

type Part = readonly [name: string, cell: Cell];

/** Gives an entity in a result its concrete type and its attributes, so that its associations can be followed. */
export type EntityResolver = (cell: EntityCell) => EntityCell;

export function isEntityCell(cell: Cell): cell is EntityCell {
  return typeof cell === 'object' && cell !== null && 'entity' in cell;
}

/** What a cell opens into. */
export function partsOf(cell: Cell): Part[] {
  if (typeof cell !== 'object' || cell === null || 'type' in cell) return [];
  if ('entity' in cell) return Object.entries(cell.attributes ?? {});
  if ('embeddable' in cell) return Object.entries(cell.embeddable);
  if ('new' in cell) return cell.args.map((argument, index) => [String(index), argument]);
  return [
    ['key', cell.key],
    ['value', cell.value],
  ];
}

/** A cell on one line. An entity is only its name and id. */
export function cellText(cell: Cell): string {
  if (typeof cell !== 'object' || cell === null) return String(cell);
  if ('entity' in cell) return `${cell.entity} #${idText(cell.id)}`;
  if ('type' in cell) return cell.type;
  if ('key' in cell) return `${cellText(cell.key)} = ${cellText(cell.value)}`;
  const inside = partsOf(cell)
    .map(([, part]) => cellText(part))
    .join(', ');
  if ('embeddable' in cell) return `(${inside})`;
  return cell.new === '' ? `[${inside}]` : `${simpleName(cell.new)}(${inside})`;
}

export function idText(id: Value): string {
  return isRow(id)
    ? `(${Object.keys(id)
        .map((name) => idText(valueAt(id, name)))
        .join(', ')})`
    : String(id);
}

/** The attribute by which people would know an entity: its name or title, or else its first text. */
export function captionOf({ attributes = {}, id }: EntityCell): string | undefined {
  const texts = Object.entries(attributes).flatMap(([name, value]) =>
    typeof value === 'string' && value !== id && /\p{L}{2}/u.test(value) ? [{ name, value }] : [],
  );
  return (texts.find(({ name }) => /name$|title$|label$/i.test(name)) ?? texts[0])?.value;
}

export function entityResolver(metamodel: Metamodel, data: Dataset): EntityResolver {
  const resolveOwn = ownAttributesResolver(metamodel, data);
  const findInverse = inverseFinder(data);
  return (given) => {
    const cell = resolveOwn(given);
    const entity = metamodel.entities.get(cell.entity);
    return entity
      ? { ...cell, attributes: { ...cell.attributes, ...inverseSides(entity, cell.id, findInverse) } }
      : cell;
  };
}

function inverseSides(entity: EntityType, id: Value, find: InverseFinder): Record<string, Cell> {
  const sides = [...entity.attributes.values()].filter(({ definition }) => definition.mappedBy !== undefined);
  return Object.fromEntries(
    sides.map((side): Part => {
      const args = find(side, id).map(({ entity, row }) => ({ entity: entity.name, id: idOf(entity, row) }));
      return [side.name, side.type.kind === 'collection' ? { new: '', args } : (args[0] ?? null)];
    }),
  );
}

/** Like `entityResolver`, but without inverse sides, and so cheap enough for every cell of a grid. */
export function ownAttributesResolver(metamodel: Metamodel, data: Dataset): EntityResolver {
  const find = rowFinder(metamodel, data);
  return (cell) => {
    const declared = metamodel.entities.get(cell.entity);
    const found = declared && find(declared, cell.id);
    if (!found) return cell;
    // The database's own spelling, such as a decimal's trailing zeros, wins over the dataset's.
    const attributes = { ...attributesOf(rowShapeOf(found.entity), found.row), ...cell.attributes };
    return { entity: found.entity.name, id: cell.id, attributes };
  };
}

export function attributesOf({ fields }: RecordShape, row: Row): Record<string, Cell> {
  return Object.fromEntries([...fields.values()].map(({ name, shape }) => [name, cellOf(shape, valueAt(row, name))]));
}

/** A dataset's value as a cell. A collection has no cell of its own, and stands as a constructor without a name. */
export function cellOf(shape: Shape, value: Value): Cell {
  const items = isList(value) ? value : [];
  switch (shape.kind) {
    case 'list':
      return { new: '', args: items.map((item) => cellOf(shape.element, item)) };
    case 'map':
      return {
        new: '',
        args: items
          .filter(isList)
          .map(([key = null, item = null]) => ({ key: cellOf(shape.key, key), value: cellOf(shape.element, item) })),
      };
    case 'reference':
      return value === null ? null : { entity: shape.target.name, id: value };
    case 'record':
      return isRow(value) ? { embeddable: attributesOf(shape, value) } : null;
    case 'scalar':
      return typeof value === 'object' ? null : value;
  }
}
