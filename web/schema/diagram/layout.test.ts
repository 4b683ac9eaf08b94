import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../../../core/samples/index.ts';
import { metamodelOf } from '../../../core/schema/metamodel.ts';
import { largeSchema } from '../../../core/schema/testing.ts';
import { BOX } from './drawing.ts';
import { graphOf, neighbourhood } from './graph.ts';
import { draw } from './layout.ts';

const graphFor = (schema) => graphOf(metamodelOf(schema));
const described = ({ links }) => links.map(({ from, to, kind, label }) => `${from} ${label} ${kind} ${to}`);

const awkward = {
  version: 1,
  entities: [
    { name: '__proto__', attributes: [{ name: 'site', type: 'Site' }] },
    { name: 'constructor', extends: 'constructor', attributes: [] },
  ],
  embeddables: [
    {
      name: 'Site',
      attributes: [
        { name: 'inner', type: 'Site' },
        { name: 'keeper', type: 'constructor', relation: 'oneToOne' },
      ],
    },
  ],
};

describe('the graph', () => {
  test('has a link for each owning side and each subclass', () => {
    expect(described(graphFor(SAMPLES.company.schema))).toEqual([
      'Employee department manyToOne Department',
      'Employee manager manyToOne Employee',
      'Employee projects manyToMany Project',
      'Project leader manyToOne Employee',
      'LargeProject  inheritance Project',
      'SmallProject  inheritance Project',
    ]);
  });

  test('follows associations through embeddables, even cyclic ones', () => {
    expect(described(graphFor(awkward))).toEqual(['__proto__ site.keeper oneToOne constructor']);
  });

  test('narrows to the entities one link away', () => {
    const { entities } = neighbourhood(graphFor(SAMPLES.company.schema), ['Department']);
    expect(entities).toEqual(['Employee', 'Department']);
  });
});

test.each([
  ['the company', SAMPLES.company.schema],
  ['the bookshop', SAMPLES.bookshop.schema],
  ['awkward names', awkward],
  ['several clusters', largeSchema(70)],
])('in a drawing of %s no boxes overlap, and each link joins its two', (_, schema) => {
  const graph = graphFor(schema);
  const { boxes, routes } = draw(metamodelOf(schema));
  const overlap = (a, b) => Math.abs(a.x - b.x) < BOX.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const touches = ({ x, y }, entity) => {
    const box = boxes.find((other) => other.entity === entity);
    return x > box.x - 1 && x < box.x + BOX.width + 1 && y > box.y - 1 && y < box.y + box.height + 1;
  };
  expect(boxes).toHaveLength(graph.entities.length);
  expect(boxes.some((a) => boxes.some((b) => a !== b && overlap(a, b)))).toBe(false);
  expect(routes).toHaveLength(graph.links.length);
  expect(routes.every(({ link, points }) => touches(points[0], link.from) && touches(points.at(-1), link.to))).toBe(
    true,
  );
});
