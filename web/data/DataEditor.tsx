import { Download, Minus, Plus, Redo2, Sparkles, Table2, Undo2, Upload } from 'lucide-react';
import { type DragEvent, type KeyboardEvent, useState } from 'react';
import { FileTrigger, ListBox, ListBoxItem } from 'react-aria-components';
import { entityToCsv } from '../../core/data/csv/write.ts';
import { rowsOf } from '../../core/data/dataset.ts';
import { datasetToJson } from '../../core/data/json.ts';
import { concreteEntities } from '../../core/data/layout.ts';
import { countOf } from '../../core/data/problem.ts';
import { removeRows, type Salvage } from '../../core/data/repair.ts';
import type { Schema } from '../../core/schema/format.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import type { EntityType } from '../../core/schema/types.ts';
import { FIRST_CELL, within } from '../results/grid-cursor.ts';
import { useWorkspace } from '../store/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { Select } from '../ui/Select.tsx';
import { EmptyState } from '../ui/States.tsx';
import { download } from '../ui/transfer.ts';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import { changeData, countRows, generateForAll, generateRows, redoData, undoData, useDataHistory } from './actions.ts';
import styles from './DataEditor.module.css';
import { EntityGrid } from './EntityGrid.tsx';
import { GenerateDialog } from './GenerateDialog.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { MessageList } from './MessageList.tsx';

export function DataEditor({ schema }: { readonly schema: Schema }) {
  const entities = concreteEntities(metamodelOf(schema));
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
    <div className={styles.editor}>
      <EntityList entities={entities} selected={entity.name} onSelect={setName} />
      <EntityEditor key={entity.name} schema={schema} entity={entity} onImported={setName} />
    </div>
  );
}

interface EntityListProps {
  readonly entities: readonly EntityType[];
  readonly selected: string;
  readonly onSelect: (name: string) => void;
}

function EntityList({ entities, selected, onSelect }: EntityListProps) {
  const data = useWorkspace((workspace) => workspace.data);
  const count = (name: string) => rowsOf(data, name).length;
  if (useIsNarrow()) {
    const options = entities.map(({ name }) => ({ id: name, label: name, description: countOf(count(name), 'row') }));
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
          <span>{name}</span> <small>{count(name).toLocaleString('en')}</small>
        </ListBoxItem>
      ))}
    </ListBox>
  );
}

interface EntityEditorProps {
  readonly schema: Schema;
  readonly entity: EntityType;
  readonly onImported: (entity: string) => void;
}

function EntityEditor({ schema, entity, onImported }: EntityEditorProps) {
  const metamodel = metamodelOf(schema);
  const data = useWorkspace((workspace) => workspace.data);
  const { past, future } = useDataHistory();
  const [wanted, setCursor] = useState(FIRST_CELL);
  const [file, setFile] = useState<File>();
  const [isGenerating, setGenerating] = useState(false);
  const [removal, setRemoval] = useState<Salvage>();
  const rows = rowsOf(data, entity.name);
  const cursor = within(wanted, rows.length, Number.POSITIVE_INFINITY);
  const selectedCount = Math.abs(cursor.row - cursor.anchor) + 1;

  const addRow = async () => {
    if (await generateRows(entity.name, { rows: 1, seed: rows.length }))
      setCursor({ ...cursor, row: rows.length, anchor: rows.length });
  };
  const applyRemoval = ({ data }: Salvage) => {
    const row = Math.min(cursor.row, cursor.anchor);
    changeData(data);
    setCursor({ ...cursor, row, anchor: row });
    setRemoval(undefined);
  };
  const remove = () => {
    const indexes = Array.from({ length: selectedCount }, (_, index) => Math.min(cursor.row, cursor.anchor) + index);
    const salvage = removeRows(metamodel, data, entity.name, new Set(indexes));
    if (salvage.losses.length > 0) setRemoval(salvage);
    else applyRemoval(salvage);
  };
  const drop = (event: DragEvent) => {
    event.preventDefault();
    event.stopPropagation();
    setFile(event.dataTransfer.files[0]);
  };
  const removeLabel = selectedCount > 1 ? `Remove ${countOf(selectedCount, 'row')}` : 'Remove row';

  return (
    <>
      <section
        aria-label={entity.name}
        className={styles.main}
        onKeyDown={undoByKey}
        onDragOver={(event) => event.preventDefault()}
        onDrop={drop}
      >
        <div className={styles.toolbar}>
          <Button size="small" icon={Plus} collapses onPress={addRow}>
            Add row
          </Button>
          <Button size="small" icon={Minus} collapses isDisabled={rows.length === 0} onPress={remove}>
            {removeLabel}
          </Button>
          <IconButton
            size="small"
            icon={Undo2}
            label="Undo"
            shortcut="Mod+Z"
            isDisabled={past.length === 0}
            onPress={undoData}
          />
          <IconButton
            size="small"
            icon={Redo2}
            label="Redo"
            shortcut="Mod+Shift+Z"
            isDisabled={future.length === 0}
            onPress={redoData}
          />
          <span className={styles.gap} />
          <Button size="small" icon={Sparkles} collapses onPress={() => setGenerating(true)}>
            Generate…
          </Button>
          <FileTrigger acceptedFileTypes={['.csv', '.tsv', '.txt', '.json']} onSelect={(files) => setFile(files?.[0])}>
            <Button size="small" icon={Upload}>
              Import…
            </Button>
          </FileTrigger>
          <Menu
            placement="bottom end"
            trigger={
              <Button size="small" icon={Download} collapses>
                Export
              </Button>
            }
          >
            <MenuItem
              onAction={() => download(`${entity.name}.csv`, entityToCsv(entity, rows), 'text/csv')}
            >{`${entity.name} as CSV`}</MenuItem>
            <MenuItem onAction={() => download('data.json', datasetToJson(data), 'application/json')}>
              All entities as JSON
            </MenuItem>
          </Menu>
        </div>
        {rows.length > 0 ? (
          <EntityGrid metamodel={metamodel} entity={entity} data={data} cursor={cursor} onCursor={setCursor} />
        ) : (
          <NoRows entity={entity.name} isAllEmpty={countRows(data) === 0} />
        )}
      </section>
      {file && (
        <ImportDialog
          file={file}
          metamodel={metamodel}
          entity={entity.name}
          onImported={onImported}
          onClose={() => setFile(undefined)}
        />
      )}
      {isGenerating && <GenerateDialog entity={entity.name} onClose={() => setGenerating(false)} />}
      {removal && (
        <Dialog
          title="Other rows depend on this"
          size="small"
          role="alertdialog"
          onClose={() => setRemoval(undefined)}
          footer={
            <>
              <Button onPress={() => setRemoval(undefined)}>Cancel</Button>
              <Button variant="danger" onPress={() => applyRemoval(removal)}>
                {removeLabel}
              </Button>
            </>
          }
        >
          <MessageList items={removal.losses} />
        </Dialog>
      )}
    </>
  );
}

function undoByKey(event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z')
    return;
  event.preventDefault();
  if (event.shiftKey) redoData();
  else undoData();
}

function NoRows({ entity, isAllEmpty }: { readonly entity: string; readonly isAllEmpty: boolean }) {
  const action = (
    <Button variant="primary" icon={Sparkles} onPress={() => (isAllEmpty ? generateForAll() : generateRows(entity))}>
      {isAllEmpty ? 'Generate rows for every entity' : 'Generate rows'}
    </Button>
  );
  return (
    <EmptyState icon={Table2} title={`${entity} has no rows`} action={action}>
      Generate plausible ones, add them by hand, or drop a CSV or JSON file here.
    </EmptyState>
  );
}
