import { Download, Minus, Plus, Redo2, Sparkles, Table2, Undo2, Upload } from 'lucide-react';
import { type DragEvent, type KeyboardEvent, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { entityToCsv } from '../../core/data/csv/write.ts';
import { type Dataset, rowsOf } from '../../core/data/dataset.ts';
import { datasetToJson } from '../../core/data/json.ts';
import { concreteEntities } from '../../core/data/layout.ts';
import { removeRows, type Salvage } from '../../core/data/repair.ts';
import type { Schema } from '../../core/schema/format.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import type { EntityType } from '../../core/schema/types.ts';
import { countOf } from '../../core/wording.ts';
import { FIRST_CELL, within } from '../results/grid-cursor.ts';
import { useWorkspace } from '../store/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { undoOrRedo } from '../ui/keys.ts';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { EmptyState } from '../ui/States.tsx';
import { download } from '../ui/transfer.ts';
import { changeData, countRows, generateForAll, generateRows, redoData, undoData, useDataHistory } from './actions.ts';
import styles from './DataEditor.module.css';
import { EntityGrid } from './EntityGrid.tsx';
import { GenerateDialog } from './GenerateDialog.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { RemovalDialog } from './RemovalDialog.tsx';

interface EntityEditorProps {
  readonly schema: Schema;
  readonly entity: EntityType;
  readonly onImported: (entity: string) => void;
}

export function EntityEditor({ schema, entity, onImported }: EntityEditorProps) {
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
          <ExportMenu entity={entity} data={data} />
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
      {isGenerating && (
        <GenerateDialog
          entity={entity.name}
          entityCount={concreteEntities(metamodel).length}
          onClose={() => setGenerating(false)}
        />
      )}
      {removal && (
        <RemovalDialog
          label={removeLabel}
          removal={removal}
          onConfirm={applyRemoval}
          onClose={() => setRemoval(undefined)}
        />
      )}
    </>
  );
}

function ExportMenu({ entity, data }: { readonly entity: EntityType; readonly data: Dataset }) {
  return (
    <Menu
      placement="bottom end"
      trigger={
        <Button size="small" icon={Download} collapses>
          Export
        </Button>
      }
    >
      <MenuItem
        onAction={() => download(`${entity.name}.csv`, entityToCsv(entity, rowsOf(data, entity.name)), 'text/csv')}
      >{`${entity.name} as CSV`}</MenuItem>
      <MenuItem onAction={() => download('data.json', datasetToJson(data), 'application/json')}>
        All entities as JSON
      </MenuItem>
    </Menu>
  );
}

function undoByKey(event: KeyboardEvent): void {
  const direction = undoOrRedo(event.nativeEvent);
  if (!direction) return;
  event.preventDefault();
  if (direction === 'redo') redoData();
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
