import { Table2 } from 'lucide-react';
import { useState } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { rowsOf } from '../../core/data/dataset.ts';
import { concreteEntities } from '../../core/data/layout.ts';
import type { Schema } from '../../core/schema/format.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import type { EntityType } from '../../core/schema/types.ts';
import { countOf } from '../../core/wording.ts';
import { keepChangedData, useResults } from '../results/store.ts';
import { useWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { Callout, EmptyState } from '../ui/States.tsx';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import styles from './DataEditor.module.css';
import { EntityEditor } from './EntityEditor.tsx';
import { Misfits } from './Misfits.tsx';

export function DataEditor({ schema }: { readonly schema: Schema }) {
  const entities = concreteEntities(metamodelOf(schema));
  const Entities = useIsNarrow() ? EntityPicker : EntityList;
  const [name, setName] = useState<string>();
  const entity = entities.find((each) => each.name === name) ?? entities[0];
  if (!entity) {
    return (
      <EmptyState icon={Table2} title="No entity can have rows">
        Add an entity to the schema, or import your Java classes.
      </EmptyState>
    );
  }
  return (
    <>
      <Misfits />
      <ChangedData />
      <div className={styles.editor}>
        <Entities entities={entities} selected={entity.name} onSelect={setName} />
        <EntityEditor key={entity.name} schema={schema} entity={entity} onImported={setName} />
      </div>
    </>
  );
}

function ChangedData() {
  if (!useResults(({ changedData }) => changedData)) return null;
  const action = (
    <Button size="small" onPress={keepChangedData}>
      Keep those changes
    </Button>
  );
  return (
    <div className={styles.notice}>
      <Callout tone="warning" action={action}>
        These are the original rows. Editing them discards what your UPDATE and DELETE statements changed.
      </Callout>
    </div>
  );
}

interface EntityListProps {
  readonly entities: readonly EntityType[];
  readonly selected: string;
  readonly onSelect: (name: string) => void;
}

function EntityPicker({ entities, selected, onSelect }: EntityListProps) {
  const data = useWorkspace((workspace) => workspace.data);
  const options = entities.map(({ name }) => ({
    id: name,
    label: name,
    description: countOf(rowsOf(data, name).length, 'row'),
  }));
  return (
    <Select
      label="Entity"
      labelPosition="beside"
      className={styles.picker}
      options={options}
      value={selected}
      onChange={onSelect}
    />
  );
}

function EntityList({ entities, selected, onSelect }: EntityListProps) {
  return (
    <ListBox
      aria-label="Entities"
      className={styles.entities}
      selectionMode="single"
      selectionBehavior="replace"
      disallowEmptySelection
      escapeKeyBehavior="none"
      selectedKeys={[selected]}
      onSelectionChange={([name]) => onSelect(String(name))}
    >
      {entities.map(({ name }) => (
        <ListBoxItem key={name} id={name} textValue={name} className={styles.entity}>
          <span>{name}</span> <RowCount entity={name} />
        </ListBoxItem>
      ))}
    </ListBox>
  );
}

/** Apart from the list, so that an edit of a cell does not redraw hundreds of entities. */
function RowCount({ entity }: { readonly entity: string }) {
  return <small>{useWorkspace(({ data }) => rowsOf(data, entity).length).toLocaleString('en')}</small>;
}
