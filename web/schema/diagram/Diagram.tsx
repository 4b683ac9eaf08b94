import { SearchX } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { EMPTY_SCHEMA } from '../../../core/schema/edit.ts';
import { metamodelOf } from '../../../core/schema/metamodel.ts';
import { getWorkspace, useWorkspace } from '../../store/workspace.ts';
import { SearchField } from '../../ui/Field.tsx';
import { messageOf } from '../../ui/messageOf.ts';
import { EmptyState, ErrorState, LoadingState } from '../../ui/States.tsx';
import { Segments } from '../../ui/Toggle.tsx';
import { schemaService } from '../plan.ts';
import { Canvas } from './Canvas.tsx';
import styles from './Diagram.module.css';
import type { Drawing } from './drawing.ts';
import { Legend } from './Links.tsx';

/** A larger model opens on the part around the query. */
const MAX_ENTITIES_AT_A_GLANCE = 40;

const TYPING_PAUSE_MS = 120;

const SCOPES = [
  { id: 'query', label: 'Around the query' },
  { id: 'all', label: 'All entities' },
] as const;

export default function Diagram() {
  const [used, setUsed] = useState<ReadonlySet<string>>();
  useEffect(() => {
    // The diagram is worth showing without its marks.
    const names = schemaService()
      .usedBy(getWorkspace().query)
      .catch(() => []);
    void names.then((names) => setUsed(new Set(names)));
  }, []);
  return used ? <Explorer used={used} /> : <LoadingState />;
}

function Explorer({ used }: { readonly used: ReadonlySet<string> }) {
  const schema = useWorkspace((workspace) => workspace.schema ?? EMPTY_SCHEMA);
  const metamodel = metamodelOf(schema);
  const [scope, setScope] = useState<'query' | 'all'>(
    used.size > 0 && metamodel.entities.size > MAX_ENTITIES_AT_A_GLANCE ? 'query' : 'all',
  );
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();

  const found = useMemo(
    () => new Set([...metamodel.entities.keys()].filter((name) => wanted && name.toLowerCase().includes(wanted))),
    [metamodel, wanted],
  );
  const { drawing, failure } = useDrawing(wanted ? found : scope === 'query' ? used : undefined);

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
          {drawing && `${drawing.boxes.length} of ${metamodel.entities.size} shown`}
        </span>
        <Legend />
      </div>
      {failure && <ErrorState title="The diagram could not be laid out">{failure}</ErrorState>}
      {!drawing && !failure && <LoadingState label="Laying out…" />}
      {drawing?.boxes.length === 0 && <EmptyState icon={SearchX} title="No entity has that name" />}
      {drawing && drawing.boxes.length > 0 && (
        <Canvas metamodel={metamodel} drawing={drawing} used={used} found={found} />
      )}
    </>
  );
}

interface Outcome {
  readonly around?: ReadonlySet<string>;
  readonly drawing?: Drawing;
  readonly failure?: string;
}

/** Empty while the layout is under way. */
function useDrawing(around: ReadonlySet<string> | undefined): Outcome {
  const [outcome, setOutcome] = useState<Outcome>({});
  useEffect(() => {
    let isWanted = true;
    const layOut = () =>
      schemaService()
        .layOutDiagram(around && [...around])
        .then(
          (drawing) => isWanted && setOutcome({ around, drawing }),
          (error) => isWanted && setOutcome({ around, failure: messageOf(error) }),
        );
    const timer = setTimeout(layOut, around ? TYPING_PAUSE_MS : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [around]);
  return outcome.around === around ? outcome : {};
}
