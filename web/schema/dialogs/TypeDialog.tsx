import { useState } from 'react';
import { catalogOf, SECTION_NOUNS, type Section } from '../../../core/schema/catalog.ts';
import { addType, updateType } from '../../../core/schema/edit.ts';
import type { EntityDefinition, Schema } from '../../../core/schema/format.ts';
import { classNameOf } from '../../../core/schema/metamodel.ts';
import { isQualifiedName, nameFault, typeNameFault } from '../../../core/schema/names.ts';
import { changesBetween, type Definition, patch } from '../../../core/schema/update.ts';
import { TextField } from '../../ui/Field.tsx';
import { Select } from '../../ui/Select.tsx';
import type { SchemaEdit } from '../plan.ts';
import styles from './dialogs.module.css';
import { FormDialog, Group } from './FormDialog.tsx';
import { Flag, NameField, OptionalText, optionsOf, TypeField, useDraft } from './fields.tsx';
import { listItems, printConstructors, readConstructors } from './signatures.ts';

/** The properties of any kind of type that the dialog shows. */
type Draft = Omit<EntityDefinition, 'attributes'>;

const STRATEGIES = optionsOf({ singleTable: 'single table', joined: 'joined', tablePerClass: 'table per class' });
const SUPERCLASSES: Partial<Record<Section, readonly Section[]>> = {
  entities: ['entities', 'mappedSuperclasses'],
  mappedSuperclasses: ['mappedSuperclasses', 'entities'],
  embeddables: ['embeddables', 'mappedSuperclasses'],
};
const ID_CLASSES: readonly Section[] = ['classes', 'embeddables'];

interface TypeDialogProps {
  readonly schema: Schema;
  readonly section: Section;
  readonly name?: string;
}

export function TypeDialog({ schema, section, name }: TypeDialogProps) {
  const catalog = catalogOf(schema);
  const original: Draft | undefined = name === undefined ? undefined : catalog.find(name)?.definition;
  const [draft, change] = useDraft<Draft>(original ?? { name: '' });
  const [constantText, setConstantText] = useState('');
  const [constructorText, setConstructorText] = useState<string>();
  const constants = listItems(constantText, /[\s,]/);
  const typed = constructorText === undefined ? undefined : readConstructors(constructorText);
  const edited = typed ? patch(draft, { constructors: typed.constructors }) : draft;
  const taken = catalog.entries.map(({ definition }) => definition.name).filter((other) => other !== name);
  const superclasses = SUPERCLASSES[section];

  return (
    <FormDialog
      title={original?.name ?? `New ${SECTION_NOUNS[section]}`}
      schema={schema}
      removable={original && { kind: 'type', name: original.name }}
      faults={{
        name: draft.name === name ? undefined : typeNameFault(draft.name, taken),
        className: draft.className && nameFault(draft.className, [], isQualifiedName),
        constants: constants.map((constant, at) => nameFault(constant, constants.slice(0, at))).find(Boolean),
        constructors: typed?.fault,
      }}
      edit={() => (original ? changeOf(original, edited) : additionOf(section, edited, constants))}
      result={{ type: draft.name }}
    >
      {(faults) => (
        <>
          <NameField
            className={superclasses ? undefined : styles.wide}
            value={draft.name}
            onChange={(name) => change({ name })}
            error={faults.name}
          />
          {superclasses && (
            <TypeField
              label="Extends"
              placeholder="Nothing"
              schema={schema}
              sections={superclasses}
              except={name}
              value={draft.extends ?? ''}
              onChange={(text) => change({ extends: text || undefined })}
            />
          )}
          {section === 'enums' && !original && (
            <TextField
              className={styles.wide}
              label="Constants"
              code
              placeholder="LOW, MEDIUM, HIGH"
              value={constantText}
              onChange={setConstantText}
              error={faults.constants}
            />
          )}
          {section === 'classes' && (
            <TextField
              className={styles.wide}
              label="Constructors"
              code
              rows={3}
              placeholder="(String name, BigDecimal salary)"
              description="One to a line, for SELECT NEW. With none, any arguments pass."
              value={constructorText ?? printConstructors(draft.constructors)}
              onChange={setConstructorText}
              error={faults.constructors}
            />
          )}
          <OptionalText
            className={styles.wide}
            label="Java class"
            placeholder={classNameOf(schema, { name: draft.name || 'Name' })}
            value={draft.className}
            onChange={(className) => change({ className })}
            error={faults.className}
          />
          {section === 'entities' && <EntityFields schema={schema} draft={draft} change={change} />}
        </>
      )}
    </FormDialog>
  );
}

interface EntityFieldsProps {
  readonly schema: Schema;
  readonly draft: Draft;
  readonly change: (changes: Partial<Draft>) => void;
}

function EntityFields({ schema, draft, change }: EntityFieldsProps) {
  const catalog = catalogOf(schema);
  const isRoot = !catalog.lineage(draft.extends ?? '').some(({ name }) => catalog.find(name)?.section === 'entities');
  return (
    <>
      <div className={styles.flags}>
        <Flag value={draft.abstract} onChange={(abstract) => change({ abstract })}>
          Abstract
        </Flag>
      </div>
      <Group title="In the database">
        <OptionalText
          label="Table"
          placeholder={draft.name}
          value={draft.table}
          onChange={(table) => change({ table })}
        />
        {isRoot && (
          <>
            <Select
              label="Tables of subclasses"
              options={STRATEGIES}
              value={draft.inheritance ?? 'singleTable'}
              onChange={(inheritance) => change({ inheritance })}
            />
            <TypeField
              className={styles.wide}
              label="Id class"
              placeholder="None"
              description="For a composite id, mark several attributes as the id, or one that is an embeddable."
              schema={schema}
              sections={ID_CLASSES}
              value={draft.idClass ?? ''}
              onChange={(text) => change({ idClass: text || undefined })}
            />
          </>
        )}
      </Group>
    </>
  );
}

/** Sets only what the user changed, so that the rest stays as the rename leaves it. */
function changeOf(original: Draft, edited: Draft): SchemaEdit {
  const isRenamed = original.name !== edited.name;
  return {
    label: `${isRenamed ? 'rename' : 'change'} ${original.name}`,
    renames: isRenamed ? [{ kind: 'type', name: original.name, to: edited.name }] : [],
    change: (renamed) => updateType(renamed, edited.name, changesBetween(original, edited)),
  };
}

/** A new entity starts with an id, unless it may inherit one or is to have a composite one. */
function additionOf(section: Section, draft: Draft, constants: readonly string[]): SchemaEdit {
  const needsId = section === 'entities' && !draft.extends && !draft.idClass;
  const attributes = needsId ? [{ name: 'id', type: 'Long', id: true, generated: 'auto' } as const] : [];
  const members = section === 'enums' ? { constants } : section === 'classes' ? {} : { attributes };
  const definition: Definition = { ...draft, ...members };
  return { label: `add ${draft.name}`, change: (schema) => addType(schema, section, definition) };
}
