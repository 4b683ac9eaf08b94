import { useState } from 'react';
import { addConstant } from '../../../core/schema/edit.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { nameFault } from '../../../core/schema/names.ts';
import type { SchemaEdit } from '../plan.ts';
import styles from './dialogs.module.css';
import { FormDialog } from './FormDialog.tsx';
import { NameField } from './fields.tsx';

interface ConstantDialogProps {
  readonly schema: Schema;
  readonly owner: string;
  readonly name?: string;
}

export function ConstantDialog({ schema, owner, name }: ConstantDialogProps) {
  const [to, setTo] = useState(name ?? '');
  const taken = schema.enums?.find((type) => type.name === owner)?.constants.filter((other) => other !== name) ?? [];
  const edit = (): SchemaEdit =>
    name === undefined
      ? { label: `add ${owner}.${to}`, change: (current) => addConstant(current, owner, to) }
      : {
          label: `rename ${owner}.${name}`,
          renames: [{ kind: 'constant', owner, name, to }],
          change: (renamed) => renamed,
        };
  return (
    <FormDialog
      title={name === undefined ? `New constant of ${owner}` : `${owner}.${name}`}
      schema={schema}
      removable={name === undefined ? undefined : { kind: 'constant', owner, name }}
      faults={{ name: nameFault(to, taken) }}
      edit={edit}
      result={{ type: owner, member: to }}
    >
      {(faults) => <NameField className={styles.wide} value={to} onChange={setTo} error={faults.name} />}
    </FormDialog>
  );
}
