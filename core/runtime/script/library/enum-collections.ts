import { raise } from '../../persistence/exceptions.ts';
import { JavaClass, type Value } from '../language/classes.ts';
import { ANY, variadic } from '../language/parameters.ts';
import { COLLECTION, SET, withoutNulls } from './collections.ts';
import { TableView } from './containers.ts';
import { EnumClass } from './enums.ts';
import { HashTable } from './hash-table.ts';
import { MAP } from './maps.ts';
import { CLASS } from './objects.ts';

/** Both keep their constants in the order of declaration, which is how constants sort. */
export const ENUM_SET = new JavaClass<TableView>('java.util.EnumSet', [SET]);
export const ENUM_MAP = new JavaClass<HashTable>('java.util.EnumMap', [MAP]);

function enumSet(constants: readonly Value[]): Value {
  const set = new TableView(new HashTable('sorted'));
  for (const constant of withoutNulls(constants)) set.add(constant);
  return ENUM_SET.wrap(set);
}

function constantsOf(type: JavaClass): Value[] {
  return type instanceof EnumClass
    ? [...type.constants.values()]
    : raise('ClassCastException', `${type.name} is not an enum`);
}

ENUM_SET.static('of', [variadic(ANY)], enumSet)
  .static('copyOf', [COLLECTION], (other) => enumSet(other.values()))
  .static('allOf', [CLASS], (type) => enumSet(constantsOf(type)))
  .static('noneOf', [CLASS], () => enumSet([]));

ENUM_MAP.creator([CLASS], () => ENUM_MAP.wrap(new HashTable('sorted')));
