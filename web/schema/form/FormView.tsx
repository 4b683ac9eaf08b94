import { Database, Plus, SearchX, SquareFunction } from 'lucide-react';
import { type KeyboardEvent, useDeferredValue, useMemo } from 'react';
import { SECTION_NOUNS, SECTIONS } from '../../../core/schema/catalog.ts';
import { checkSchema } from '../../../core/schema/check.ts';
import { EMPTY_SCHEMA } from '../../../core/schema/edit.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { capitalize } from '../../../core/wording.ts';
import { showPane } from '../../store/layout.ts';
import { useWorkspace } from '../../store/workspace.ts';
import { Button } from '../../ui/Button.tsx';
import { SearchField } from '../../ui/Field.tsx';
import { undoOrRedo } from '../../ui/keys.ts';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { Callout, EmptyState } from '../../ui/States.tsx';
import { revealInSchema, travel } from '../actions.ts';
import { SECTION_ICONS } from '../describe.ts';
import { ProblemStrip } from '../ProblemStrip.tsx';
import styles from '../SchemaPane.module.css';
import { openOverlay, useSchemaView } from '../view.ts';
import { rowsOf, targetAt } from './rows.ts';
import { TypeTree } from './TypeTree.tsx';

export function FormView() {
  const schema = useWorkspace((workspace) => workspace.schema);
  const filter = useSchemaView((view) => view.filter);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it
    <div className={styles.view} onKeyDown={travelByKey}>
      <div className={styles.toolbar}>
        <SearchField
          label="Filter the schema"
          placeholder="Filter"
          size="small"
          value={filter}
          onChange={(filter) => useSchemaView.setState({ filter })}
        />
        <AddMenu />
      </div>
      <DraftNotice />
      <Types schema={schema} filter={useDeferredValue(filter)} />
    </div>
  );
}

function travelByKey(event: KeyboardEvent) {
  const direction = undoOrRedo(event.nativeEvent);
  if (!direction) return;
  event.preventDefault();
  void travel(direction);
}

function Types({ schema, filter }: { readonly schema: Schema | undefined; readonly filter: string }) {
  const shown = schema ?? EMPTY_SCHEMA;
  const toggled = useSchemaView((view) => view.toggled);
  const rows = useMemo(() => rowsOf(shown, filter, toggled), [shown, filter, toggled]);
  const problems = useMemo(() => checkSchema(shown), [shown]);
  const faults = problems.filter(({ severity }) => severity !== 'info');

  if (rows.length === 0 && filter) {
    return (
      <EmptyState icon={SearchX} title="No match">
        No type, attribute or constant has “{filter}” in its name.
      </EmptyState>
    );
  }
  if (rows.length === 0) {
    const add = (
      <Button size="small" icon={Plus} onPress={() => openOverlay({ kind: 'type', section: 'entities' })}>
        Add an entity
      </Button>
    );
    return (
      <EmptyState icon={Database} title={schema ? 'No entities yet' : 'No schema'} action={add}>
        Add your entities or import them from Java, and the query’s names and types are checked against them.
      </EmptyState>
    );
  }
  return (
    <>
      <TypeTree schema={shown} rows={rows} problems={problems} />
      <ProblemStrip
        problems={faults}
        onGoTo={({ path }) => {
          const target = targetAt(shown, path);
          if (target) revealInSchema(target.type, target.member);
        }}
      />
    </>
  );
}

function AddMenu() {
  const trigger = (
    <Button size="small" icon={Plus}>
      Add
    </Button>
  );
  return (
    <Menu trigger={trigger} placement="bottom end">
      {SECTIONS.map((section) => (
        <MenuItem key={section} icon={SECTION_ICONS[section]} onAction={() => openOverlay({ kind: 'type', section })}>
          {capitalize(SECTION_NOUNS[section])}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={SquareFunction} onAction={() => openOverlay({ kind: 'function' })}>
        Database function
      </MenuItem>
    </Menu>
  );
}

function DraftNotice() {
  const hasDraft = useWorkspace((workspace) => workspace.schemaDraft !== undefined);
  if (!hasDraft) return null;
  const show = (
    <Button size="small" onPress={() => showPane('schema', 'json')}>
      Show the JSON
    </Button>
  );
  return (
    <div className={styles.notice}>
      <Callout tone="warning" title="Your JSON is not applied" action={show}>
        This is the last good schema. An edit here replaces that text, and Undo brings it back.
      </Callout>
    </div>
  );
}
