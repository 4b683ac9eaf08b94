import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Metamodel } from '../../../core/schema/metamodel.ts';
import { BOX, type Box, boxHeight, type Drawing, type Point, type Route } from './drawing.ts';
import { clustersOf, type EntityGraph, graphOf, type Link, neighbourhood, ownAttributes, subgraph } from './graph.ts';

/** The page says how many are shown, and the search reaches the rest. */
const MAX_DRAWN_ENTITIES = 1_000;
/** Dagre's time grows much faster than its graph, so a large model is laid out a cluster at a time. */
const MAX_CLUSTER_ENTITIES = 30;
const MAX_CLUSTER_LINKS = 70;
const MAX_LOOPS = 4;
const CLUSTER_GAP = 64;
const LOOP = { height: 26, width: 110, step: 18 };
const LABEL = { characterWidth: 6.8, height: 18 };

interface Cluster extends Drawing {
  readonly width: number;
  readonly height: number;
}

/** Of all entities, or of those named in `around` and their neighbours. */
export function draw(metamodel: Metamodel, around?: readonly string[]): Drawing {
  const wanted = around ? neighbourhood(graphOf(metamodel), around) : graphOf(metamodel);
  const graph = subgraph(wanted, wanted.entities.slice(0, MAX_DRAWN_ENTITIES));
  const heightOf = (entity: string) => boxHeight(ownAttributes(metamodel.entities.get(entity)).length);
  const clusters = clustersOf(graph, MAX_CLUSTER_ENTITIES).map((entities) =>
    layOut(subgraph(graph, entities), heightOf),
  );
  const placed = shelve(clusters);
  const boxes = placed.flatMap((cluster) => cluster.boxes);
  const routes = new Map(placed.flatMap((cluster) => cluster.routes).map((route) => [route.link, route]));
  const boxOf = new Map(boxes.map((box) => [box.entity, box]));
  return { boxes, routes: graph.links.flatMap((link) => routes.get(link) ?? straightRoute(link, boxOf) ?? []) };
}

function layOut({ entities, links }: EntityGraph, heightOf: (entity: string) => number): Cluster {
  const dagre = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  dagre.setGraph({ rankdir: 'LR', nodesep: 32, edgesep: 24, ranksep: 56 });
  // Dagre keeps its nodes in plain objects, where a name such as __proto__ would do harm.
  const ids = new Map(entities.map((entity, at) => [entity, `n${at}`]));
  const nodes = entities.map((entity) => {
    const loops = links.filter(({ from, to }) => from === entity && to === entity).slice(0, MAX_LOOPS);
    const node: NodeLabel = { width: BOX.width, height: heightOf(entity) + loops.length * LOOP.height };
    dagre.setNode(`${ids.get(entity)}`, node);
    return { entity, node, loops };
  });
  const edges = links
    .filter(({ from, to }) => from !== to)
    .slice(0, MAX_CLUSTER_LINKS)
    .map((link, at) => {
      const edge: EdgeLabel = { width: link.label.length * LABEL.characterWidth, height: LABEL.height, labelpos: 'c' };
      // Backwards, so that what is referred to or extended comes first.
      dagre.setEdge(`${ids.get(link.to)}`, `${ids.get(link.from)}`, edge, `e${at}`);
      return { link, edge };
    });
  layout(dagre);

  const { width = 0, height = 0 } = dagre.graph();
  const routes = edges.map(
    ({ link, edge: { points = [], x = 0, y = 0 } }): Route => ({
      link,
      points: points.toReversed(),
      labelAt: { x, y },
    }),
  );
  const boxes = nodes.map(({ entity, loops, node: { x = 0, y = 0, height } }) => {
    const box = { entity, height: heightOf(entity), x: x - BOX.width / 2, y: y - height / 2 };
    routes.push(...loops.map((link, at) => loopUnder(box, link, at)));
    return box;
  });
  return { width, height, boxes, routes: routes.map((route) => attach(route, boxes)) };
}

/** Dagre misplaces the loops of a left-to-right layout, so they hang under their box, one around the other. */
function loopUnder(box: Box, link: Link, index: number): Route {
  const middle = box.x + BOX.width / 2;
  const reach = LOOP.width / 2 + index * LOOP.step;
  const top = box.y + box.height;
  const bottom = top + (index + 1) * LOOP.height;
  const side = (x: number) => [top, bottom - LOOP.height / 2, bottom].map((y) => ({ x, y }));
  const inner = [middle + reach - LOOP.step, middle - reach + LOOP.step].map((x) => ({ x, y: bottom }));
  return {
    link,
    points: [...side(middle + reach), ...inner, ...side(middle - reach).reverse()],
    labelAt: { x: middle, y: bottom },
  };
}

/** Dagre ends a route on the room kept for a box, which its loops make taller than the box. */
function attach(route: Route, boxes: readonly Box[]): Route {
  const last = route.points.length - 1;
  const points = route.points.map((point, at) => {
    const end = at === 0 ? route.link.from : at === last ? route.link.to : undefined;
    const box = end && boxes.find(({ entity }) => entity === end);
    return box ? { x: point.x, y: Math.min(point.y, box.y + box.height) } : point;
  });
  return { ...route, points };
}

/** Packs the clusters in rows, the tallest first, into about the shape of a screen. */
function shelve(clusters: readonly Cluster[]): Drawing[] {
  const area = clusters.reduce((sum, { width, height }) => sum + (width + CLUSTER_GAP) * (height + CLUSTER_GAP), 0);
  const rowWidth = Math.sqrt(area * 2);
  const next = { x: 0, y: 0 };
  let bottom = 0;
  return clusters
    .toSorted((a, b) => b.height - a.height)
    .map((cluster) => {
      if (next.x > 0 && next.x + cluster.width > rowWidth) Object.assign(next, { x: 0, y: bottom + CLUSTER_GAP });
      const moved = translate(cluster, next);
      next.x += cluster.width + CLUSTER_GAP;
      bottom = Math.max(bottom, next.y + cluster.height);
      return moved;
    });
}

function translate({ boxes, routes }: Drawing, by: Point): Drawing {
  const move = <P extends Point>(point: P): P => ({ ...point, x: point.x + by.x, y: point.y + by.y });
  return {
    boxes: boxes.map(move),
    routes: routes.map(({ link, points, labelAt }) => ({
      link,
      points: points.map(move),
      labelAt: labelAt && move(labelAt),
    })),
  };
}

function straightRoute(link: Link, boxOf: ReadonlyMap<string, Box>): Route | undefined {
  const from = boxOf.get(link.from);
  const to = boxOf.get(link.to);
  const sideFacing = (box: Box, other: Box) => ({
    x: box.x + (other.x > box.x ? BOX.width : 0),
    y: box.y + box.height / 2,
  });
  return from && to && from !== to ? { link, points: [sideFacing(from, to), sideFacing(to, from)] } : undefined;
}
