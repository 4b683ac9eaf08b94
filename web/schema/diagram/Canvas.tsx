import type { Metamodel } from '../../../core/schema/metamodel.ts';
import '@xyflow/react/dist/base.css';
import {
  Background,
  MiniMap,
  Panel,
  ReactFlow,
  type ReactFlowInstance,
  useReactFlow,
  ViewportPortal,
} from '@xyflow/react';
import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useMemo, useState } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { revealInSchema } from '../actions.ts';
import styles from './Diagram.module.css';
import { BOX, type Drawing } from './drawing.ts';
import { EntityBox, type EntityNode } from './EntityBox.tsx';
import { Links } from './Links.tsx';

const NODE_TYPES = { entity: EntityBox };
const FIT = { maxZoom: 1.1, padding: '40px' } as const;
const MIN_OPENING_ZOOM = 0.5;
const MIN_ENTITIES_FOR_MAP = 25;

interface CanvasProps {
  readonly metamodel: Metamodel;
  readonly drawing: Drawing;
  /** The entities of the query. */
  readonly used: ReadonlySet<string>;
  /** The entities that the search found. */
  readonly found: ReadonlySet<string>;
}

export function Canvas({ metamodel, drawing: { boxes, routes }, used, found }: CanvasProps) {
  const [pointed, setPointed] = useState<string>();
  const nodes = useMemo(
    () =>
      boxes.flatMap(({ entity: name, x, y, height }, at): EntityNode | [] => {
        const entity = metamodel.entities.get(name);
        if (!entity) return [];
        const data = { entity, isUsed: used.has(name), isFound: found.has(name) };
        const size = { width: BOX.width, height };
        // With its size and handles known, a box that is out of sight need never be rendered.
        return { id: `n${at}`, type: 'entity', position: { x, y }, ...size, measured: size, handles: [], data };
      }),
    [metamodel, boxes, used, found],
  );
  return (
    <div className={styles.canvas}>
      <ReactFlow
        nodes={nodes}
        nodeTypes={NODE_TYPES}
        onInit={showReadably}
        minZoom={0.02}
        onlyRenderVisibleElements={boxes.length >= MIN_ENTITIES_FOR_MAP}
        nodesDraggable={false}
        nodesConnectable={false}
        nodesFocusable={false}
        elementsSelectable={false}
        zoomOnDoubleClick={false}
        onNodeMouseEnter={(_, { data }) => setPointed(data.entity.name)}
        onNodeMouseLeave={() => setPointed(undefined)}
        onNodeDoubleClick={(_, { data }) => revealInSchema(data.entity.name)}
      >
        <Background gap={20} />
        <ViewportPortal>
          <Links routes={routes} used={used} pointed={pointed} />
        </ViewportPortal>
        <ZoomButtons />
        {boxes.length >= MIN_ENTITIES_FOR_MAP && (
          <MiniMap<EntityNode>
            className={styles.map}
            pannable
            zoomable
            nodeColor={({ data }) => `var(${data.isUsed ? '--accent' : '--border-strong'})`}
          />
        )}
      </ReactFlow>
    </div>
  );
}

/** Shows everything if it can then still be read, and otherwise what lies around the entity that matters most. */
async function showReadably({ fitView, getNodes, getZoom }: ReactFlowInstance<EntityNode>): Promise<void> {
  await fitView(FIT);
  const nodes = getNodes();
  const centre = nodes.find(({ data }) => data.isFound) ?? nodes.find(({ data }) => data.isUsed) ?? nodes[0];
  if (centre && getZoom() < MIN_OPENING_ZOOM) await fitView({ nodes: [centre], maxZoom: 0.7 });
}

function ZoomButtons() {
  const { zoomIn, zoomOut, fitView } = useReactFlow();
  return (
    <Panel position="top-right" className={styles.zoom}>
      <IconButton icon={ZoomIn} label="Zoom in" onPress={() => zoomIn()} />
      <IconButton icon={ZoomOut} label="Zoom out" onPress={() => zoomOut()} />
      <IconButton icon={Scan} label="Fit to the page" onPress={() => fitView(FIT)} />
    </Panel>
  );
}
