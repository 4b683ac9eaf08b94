import { isToMany } from '../../../core/schema/associations.ts';
import type { Section } from '../../../core/schema/catalog.ts';
import type { AttributeDefinition, Cascade, Column } from '../../../core/schema/format.ts';
import { patch } from '../../../core/schema/update.ts';
import { capitalize } from '../../../core/wording.ts';
import { Select } from '../../ui/Select.tsx';
import styles from './dialogs.module.css';
import { Group } from './FormDialog.tsx';
import { Flag, OptionalText, optionsOf } from './fields.tsx';

export interface PartProps {
  readonly attribute: AttributeDefinition;
  readonly change: (changes: Partial<AttributeDefinition>) => void;
}

const ENUM_STORAGES = optionsOf({ ordinal: 'its position', string: 'its name' });
const FETCHES = optionsOf({ lazy: 'lazy', eager: 'eager' });
const CASCADES: readonly Cascade[] = ['persist', 'merge', 'remove', 'refresh', 'detach'];

/** `section` is the list that defines the attribute's type, if one does. */
export function ColumnMapping({ attribute, change, section }: PartProps & { readonly section: Section | undefined }) {
  const { name, column = {}, enumerated = 'ordinal', collection, id } = attribute;
  const changeColumn = (changes: Partial<Column>) => change({ column: patch(column, changes) });
  if (section === 'embeddables') return null;
  return (
    <Group title="In the database">
      <OptionalText label="Column" placeholder={name} value={column.name} onChange={(name) => changeColumn({ name })} />
      {section === 'enums' && (
        <Select
          label="Stored as"
          options={ENUM_STORAGES}
          value={enumerated}
          onChange={(enumerated) => change({ enumerated })}
        />
      )}
      {!collection && !id && (
        <div className={styles.flags}>
          <Flag value={column.nullable === false} onChange={(on) => changeColumn({ nullable: on && false })}>
            Required
          </Flag>
          <Flag value={column.unique} onChange={(unique) => changeColumn({ unique })}>
            Unique
          </Flag>
        </div>
      )}
    </Group>
  );
}

export function FetchField({ attribute, change }: PartProps) {
  const { relation, fetch = isToMany(relation) ? 'lazy' : 'eager' } = attribute;
  return <Select label="Fetch" options={FETCHES} value={fetch} onChange={(fetch) => change({ fetch })} />;
}

export function Cascades({ attribute: { cascade = [] }, change }: PartProps) {
  const cascaded = cascade.includes('all') ? CASCADES : cascade;
  const setCascade = (operation: Cascade, on: boolean | undefined) => {
    const chosen = CASCADES.filter((other) => (other === operation ? on : cascaded.includes(other)));
    change({ cascade: chosen.length === CASCADES.length ? ['all'] : chosen.length > 0 ? chosen : undefined });
  };
  return (
    <Group title="Cascade">
      <div className={styles.flags}>
        {CASCADES.map((operation) => (
          <Flag key={operation} value={cascaded.includes(operation)} onChange={(on) => setCascade(operation, on)}>
            {capitalize(operation)}
          </Flag>
        ))}
      </div>
    </Group>
  );
}
