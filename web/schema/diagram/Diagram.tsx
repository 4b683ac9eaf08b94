import { SearchX } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { EMPTY_SCHEMA } from '../../../core/schema/edit.ts';
import { metamodelOf } from '../../../core/schema/metamodel.ts';
import { useWorkspace } from '../../store/workspace.ts';
import { SearchField } from '../../ui/Field.tsx';
import { messageOf } from '../../ui/messageOf.ts';
import { EmptyState, ErrorState, LoadingState } from '../../ui/States.tsx';
import { Segments } from '../../ui/Toggle.tsx';
import { Canvas } from './Canvas.tsx';
import styles from './Diagram.module.css';
import { type EntityGraph, graphOf, neighbourhood } from './graph.ts';
import { Legend } from './Links.tsx';
import { type Drawing, draw } from './layout.ts';

/** A larger model opens on the part around the query. */
const MAX_ENTITIES_AT_A_GLANCE = 40;

const SCOPES = [
  { id: 'query', label: 'Around the query' },
  { id: 'all', label: 'All entities' },
] as const;

export default function Diagram() {
  const [used] = useState(new Set<string>());
  return <Explorer used={used} />;
}

function Explorer({ used }: { readonly used: ReadonlySet<string> }) {
  const schema = useWorkspace((workspace) => workspace.schema ?? EMPTY_SCHEMA);
  const whole = useMemo(() => graphOf(metamodelOf(schema)), [schema]);
  const [scope, setScope] = useState<'query' | 'all'>(
    used.size > 0 && whole.entities.length > MAX_ENTITIES_AT_A_GLANCE ? 'query' : 'all',
  );
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();

  const found = useMemo(
    () =>
      new Set(whole.entities.map(({ name }) => name).filter((name) => wanted && name.toLowerCase().includes(wanted))),
    [whole, wanted],
  );
  const graph = useMemo(() => {
    if (wanted) return neighbourhood(whole, found);
    return scope === 'query' ? neighbourhood(whole, used) : whole;
  }, [whole, wanted, found, scope, used]);
  const { drawing, failure } = useDrawing(graph);

  const showScope = (id: typeof scope) => {
    setScope(id);
    setSearch('');
  };
  return (
    <>
      <div className={styles.toolbar}>
        <SearchField className={styles.search} label="Find an entity" value={search} onChange={setSearch} />
        {used.size > 0 && <Segments label="Show" options={SCOPES} value={scope} onChange={showScope} />}
        <span className={styles.count} role="status">
          {graph.entities.length} of {whole.entities.length} shown
        </span>
        <Legend />
      </div>
      {failure && <ErrorState title="The diagram could not be laid out">{failure}</ErrorState>}
      {!drawing && !failure && <LoadingState label="Laying out…" />}
      {drawing?.boxes.length === 0 && <EmptyState icon={SearchX} title="No entity has that name" />}
      {drawing && drawing.boxes.length > 0 && <Canvas drawing={drawing} used={used} found={found} />}
    </>
  );
}

interface Outcome {
  readonly graph?: EntityGraph;
  readonly drawing?: Drawing;
  readonly failure?: string;
}

/** Empty while the layout of this graph is under way. A layout that is no longer wanted stops at its next pause. */
function useDrawing(graph: EntityGraph): Outcome {
  const [outcome, setOutcome] = useState<Outcome>({});
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const pause = () =>
      new Promise<void>((resolve) => {
        timer = setTimeout(resolve);
      });
    pause()
      .then(() => draw(graph, pause))
      .then(
        (drawing) => setOutcome({ graph, drawing }),
        (error) => setOutcome({ graph, failure: messageOf(error) }),
      );
    return () => clearTimeout(timer);
  }, [graph]);
  return outcome.graph === graph ? outcome : {};
}
