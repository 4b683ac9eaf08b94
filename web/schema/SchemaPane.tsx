import { Network, Redo2, Undo2 } from 'lucide-react';
import { lazy } from 'react';
import { Slot } from '../app/Slot.tsx';
import { showPane, useLayout } from '../store/layout.ts';
import { useWorkspace } from '../store/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Pane } from '../ui/Pane.tsx';
import { Segments } from '../ui/Toggle.tsx';
import { travel } from './actions.ts';
import { FormView } from './form/FormView.tsx';
import { type Direction, nextStep, useHistory } from './history.ts';
import { openOverlay } from './view.ts';

const JsonView = lazy(() => import('./json/JsonView.tsx'));

const MODES = [
  { id: 'form', label: 'Form' },
  { id: 'json', label: 'JSON' },
] as const;

const DIRECTIONS = {
  undo: { verb: 'Undo', icon: Undo2 },
  redo: { verb: 'Redo', icon: Redo2 },
};

export function SchemaPane() {
  const mode = useLayout((layout) => (layout.tabs.schema === 'json' ? 'json' : 'form'));
  const hasEntities = useWorkspace(({ schema }) => Boolean(schema?.entities.length));
  const actions = (
    <>
      <TravelButton direction="undo" />
      <TravelButton direction="redo" />
      <Segments label="Show the schema as" options={MODES} value={mode} onChange={(id) => showPane('schema', id)} />
    </>
  );
  const footer = (
    <>
      <Slot name="schemaActions" />
      <Button size="small" icon={Network} isDisabled={!hasEntities} onPress={() => openOverlay({ kind: 'diagram' })}>
        Diagram
      </Button>
    </>
  );
  return (
    <Pane label="Schema" actions={actions} footer={footer}>
      {mode === 'json' ? <JsonView inPane /> : <FormView />}
    </Pane>
  );
}

function TravelButton({ direction }: { readonly direction: Direction }) {
  const schema = useWorkspace((workspace) => workspace.schema);
  const step = useHistory((history) => nextStep(history[direction], schema));
  const { verb, icon } = DIRECTIONS[direction];
  return (
    <IconButton
      size="small"
      icon={icon}
      label={`${verb} schema edit`}
      tooltip={`${verb}: ${step?.label}`}
      isDisabled={!step}
      onPress={() => travel(direction)}
    />
  );
}
