import type { Dataset } from '../../data/dataset.ts';
import type { InheritanceStrategy, Schema } from '../../schema/format.ts';

export const STRATEGIES: readonly InheritanceStrategy[] = ['singleTable', 'joined', 'tablePerClass'];

/** A model with every kind of mapping, whose queries must give the same rows under each inheritance strategy. */
export function fleetSchema(inheritance: InheritanceStrategy): Schema {
  return {
    version: 1,
    package: 'fleet',
    entities: [
      {
        name: 'Vehicle',
        abstract: true,
        inheritance,
        attributes: [
          { name: 'id', type: 'Long', id: true, generated: 'auto' },
          { name: 'version', type: 'int', version: true },
          { name: 'name', type: 'String', column: { nullable: false } },
          { name: 'weight', type: 'Integer' },
          { name: 'fuel', type: 'Fuel' },
          { name: 'policy', type: 'Policy' },
          { name: 'depot', type: 'Depot', relation: 'manyToOne' },
          { name: 'drivers', type: 'Driver', relation: 'manyToMany', collection: 'set' },
          { name: 'trips', type: 'Trip', relation: 'oneToMany', mappedBy: 'vehicle' },
          { name: 'tags', type: 'String', collection: 'set' },
        ],
      },
      {
        name: 'Car',
        extends: 'Vehicle',
        attributes: [
          { name: 'seats', type: 'short' },
          { name: 'rating', type: 'Integer' },
        ],
      },
      { name: 'Taxi', extends: 'Car', discriminatorValue: 'T', attributes: [{ name: 'fare', type: 'double' }] },
      {
        name: 'Truck',
        extends: 'Vehicle',
        primaryKeyJoinColumns: [{ name: 'vehicle_id' }],
        attributes: [
          { name: 'load', type: 'BigDecimal', column: { precision: 8, scale: 2 } },
          { name: 'rating', type: 'Integer' },
          { name: 'mechanic', type: 'Driver', relation: 'manyToOne' },
          { name: 'stops', type: 'String', collection: 'list', orderColumn: '' },
        ],
      },
      {
        name: 'Depot',
        attributes: [
          { name: 'id', type: 'DepotId', id: true },
          { name: 'city', type: 'String' },
          { name: 'boss', type: 'Driver', relation: 'oneToOne' },
          { name: 'vehicles', type: 'Vehicle', relation: 'oneToMany', mappedBy: 'depot', orderBy: 'name DESC' },
          { name: 'trucks', type: 'Truck', relation: 'oneToMany', mappedBy: 'depot' },
          {
            name: 'byName',
            type: 'Vehicle',
            relation: 'oneToMany',
            mappedBy: 'depot',
            collection: 'map',
            key: { type: 'String', attribute: 'name' },
          },
          { name: 'bays', type: 'Bay', relation: 'oneToMany', joinColumns: [], orderColumn: 'place' },
        ],
      },
      {
        name: 'Bay',
        attributes: [
          { name: 'code', type: 'String', id: true },
          { name: 'covered', type: 'boolean' },
        ],
      },
      {
        name: 'Driver',
        table: 'user',
        attributes: [
          { name: 'id', type: 'int', id: true, generated: 'identity' },
          { name: 'name', type: 'String', column: { unique: true, length: 20 } },
          { name: 'note', type: 'String', column: { name: 'order' } },
          { name: 'born', type: 'LocalDate' },
          { name: 'seen', type: 'LocalDateTime' },
          { name: 'miles', type: 'long' },
          { name: 'likes', type: 'Fuel', enumerated: 'string' },
          { name: 'mentor', type: 'Driver', relation: 'manyToOne' },
          { name: 'pupils', type: 'Driver', relation: 'oneToMany', mappedBy: 'mentor' },
          { name: 'favourite', type: 'Vehicle', relation: 'manyToOne' },
          { name: 'locker', type: 'Bay', relation: 'oneToOne', joinTable: { name: 'lockers' } },
          { name: 'runs', type: 'Depot', relation: 'oneToOne', mappedBy: 'boss' },
          { name: 'vehicles', type: 'Vehicle', relation: 'manyToMany', collection: 'set', mappedBy: 'drivers' },
          { name: 'cars', type: 'Car', relation: 'manyToMany', collection: 'set', mappedBy: 'drivers' },
          { name: 'hours', type: 'Integer', collection: 'map', key: { type: 'Vehicle' } },
          { name: 'licences', type: 'Licence', collection: 'map', key: { type: 'Fuel' } },
        ],
      },
      {
        name: 'Trip',
        idClass: 'TripId',
        attributes: [
          { name: 'vehicle', type: 'Vehicle', relation: 'manyToOne', id: true },
          { name: 'number', type: 'int', id: true },
          { name: 'km', type: 'Float' },
          { name: 'driver', type: 'Driver', relation: 'manyToOne' },
        ],
      },
    ],
    embeddables: [
      {
        name: 'DepotId',
        attributes: [
          { name: 'country', type: 'String' },
          { name: 'code', type: 'int' },
        ],
      },
      {
        name: 'Policy',
        attributes: [
          { name: 'insurer', type: 'String' },
          { name: 'holder', type: 'Driver', relation: 'manyToOne' },
          { name: 'claims', type: 'Integer', collection: 'list' },
        ],
      },
      {
        name: 'Licence',
        attributes: [
          { name: 'since', type: 'LocalDate' },
          { name: 'examiner', type: 'Driver', relation: 'manyToOne' },
        ],
      },
    ],
    enums: [{ name: 'Fuel', constants: ['PETROL', 'DIESEL', 'ELECTRIC'] }],
    classes: [{ name: 'TripId' }, { name: 'Pair' }],
    functions: [{ name: 'twice', parameters: ['Integer'], returns: 'Integer', sql: '?1 + ?1' }],
  };
}

const OSLO = { country: 'NO', code: 1 };
const LUND = { country: 'SE', code: 1 };

// biome-ignore format: a table reads best with a row a line
export const FLEET_DATA: Dataset = {
  Car: [
    { id: 1, name: 'Mini', weight: 900, fuel: 'PETROL', seats: 4, rating: 3, depot: OSLO, drivers: [1, 2], tags: ['red', 'small'], policy: { insurer: 'If', holder: 1, claims: [100, 100] } },
    { id: 2, name: 'Leaf', fuel: 'ELECTRIC', seats: 200 },
  ],
  Taxi: [{ id: 3, name: 'Cab', weight: 1500, fuel: 'DIESEL', seats: 5, rating: 5, fare: 2.5, depot: LUND, drivers: [2], tags: ['red'] }],
  Truck: [
    { id: 4, name: 'Mack', weight: 9000, fuel: 'DIESEL', load: 12.5, rating: 3, depot: OSLO, mechanic: 3, drivers: [1, 3], stops: ['Moss', 'Ski'], policy: { insurer: 'Tryg' } },
    { id: 5, name: 'Volvo', weight: 7000 },
  ],
  Depot: [
    { id: OSLO, city: 'Oslo', boss: 1, bays: ['B', 'A'] },
    { id: LUND, city: 'Lund' },
    { id: { country: 'NO', code: 2 }, city: 'Bodø', boss: 3 },
  ],
  Bay: [{ code: 'A', covered: true }, { code: 'B', covered: false }, { code: 'C', covered: false }],
  Driver: [
    { id: 1, name: 'Ann', note: 'a\\b', born: '1980-01-31', seen: '2024-03-01T08:15:30.5', miles: '9007199254740993', likes: 'PETROL', favourite: 4, locker: 'C', hours: [[1, 10], [4, 30]], licences: [['DIESEL', { since: '2001-05-05', examiner: 3 }]] },
    { id: 2, name: 'Bo', note: '50%', born: '1995-06-15', miles: 7, likes: 'DIESEL', mentor: 1, favourite: 3, hours: [[3, 5]] },
    { id: 3, name: 'Cy', miles: 0, mentor: 1 },
    { id: 4, name: 'Di', note: "it's", born: '2000-02-29', miles: 12, likes: 'ELECTRIC', mentor: 2, favourite: 5 },
  ],
  Trip: [
    { vehicle: 1, number: 1, km: 4.1, driver: 1 },
    { vehicle: 1, number: 2, km: 10, driver: 2 },
    { vehicle: 4, number: 1 },
  ],
};
