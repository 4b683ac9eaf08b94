import { expect, test } from 'vitest';
import { labOn } from '../script/testing.ts';

const id = { name: 'id', type: 'int', id: true };
const schema = {
  version: 1,
  entities: [
    {
      name: 'Tour',
      attributes: [
        id,
        { name: 'stops', type: 'Stop', collection: 'list' },
        { name: 'nights', type: 'Integer', collection: 'map', key: { type: 'Town' } },
      ],
    },
    { name: 'Town', attributes: [id, { name: 'name', type: 'String' }] },
  ],
  embeddables: [
    {
      name: 'Stop',
      attributes: [
        { name: 'town', type: 'Town', relation: 'manyToOne' },
        { name: 'detour', type: 'Town', relation: 'manyToOne', cascade: ['all'] },
      ],
    },
  ],
};
const { run } = labOn({ schema, data: { Town: [{ id: 1 }], Tour: [{ id: 1, stops: [{ town: 1, detour: 1 }] }] } });

const START = 'begin; Tour tour = em.find(Tour.class, 1); Stop stop = tour.getStops().get(0);';
const NEW_TOWN = 'Town town = new Town(); town.setId(2);';
const DETOUR = 'commit; print(one("SELECT s.detour.name FROM Tour t JOIN t.stops s"));';

test.each([
  ['an embeddable element refers to a new entity', `${NEW_TOWN} stop.setTown(town);`],
  ['a map has a new entity as its key', `${NEW_TOWN} tour.getNights().put(town, 3);`],
  ['an embeddable element refers to a removed entity', 'stop.setDetour(null); em.remove(stop.getTown());'],
])('a flush is refused when %s', async (_, change) => {
  expect(await run(`${START} ${change} em.flush();`)).toEqual(['IllegalStateException']);
});

test.each([
  ['PERSIST', `${NEW_TOWN} town.setName("Ski"); stop.setDetour(town); ${DETOUR}`, 'Ski'],
  ['MERGE', `em.clear(); stop.getDetour().setName("Moss"); em.merge(tour); ${DETOUR}`, 'Moss'],
  ['DETACH', 'em.detach(tour); print(em.contains(stop.getDetour()));', 'false'],
])('%s cascades from an embeddable element', async (_, script, printed) => {
  expect(await run(`${START} ${script}`)).toEqual([printed]);
});
