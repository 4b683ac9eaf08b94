import { useState } from 'react';
import { functionSqlFault } from '../../../core/schema/check.ts';
import { putFunction } from '../../../core/schema/edit.ts';
import type { DatabaseFunction, Schema } from '../../../core/schema/format.ts';
import { isQualifiedName, nameFault } from '../../../core/schema/names.ts';
import { TextField } from '../../ui/Field.tsx';
import styles from './dialogs.module.css';
import { FormDialog } from './FormDialog.tsx';
import { Flag, NameField, OptionalText, TypeField, useDraft } from './fields.tsx';
import { isTypeName, listItems } from './signatures.ts';

const NO_SECTIONS = [] as const;

export function FunctionDialog({ schema, name }: { readonly schema: Schema; readonly name?: string }) {
  const original = schema.functions?.find((declared) => declared.name === name);
  const [draft, change] = useDraft<DatabaseFunction>(original ?? { name: '', parameters: [], returns: 'String' });
  const [parameterText, setParameterText] = useState(draft.parameters.join(', '));
  const declared = { ...draft, parameters: listItems(parameterText) };
  const taken = (schema.functions ?? []).filter((other) => other !== original).map((other) => other.name);
  const call = `${draft.name || 'name'}(${declared.parameters.map((_, at) => `?${at + 1}`).join(', ')})`;

  return (
    <FormDialog
      title={original ? `Function ${name}` : 'New database function'}
      schema={schema}
      removable={original && { kind: 'function', name: original.name }}
      faults={{
        name: nameFault(draft.name, taken, isQualifiedName),
        returns: isTypeName(draft.returns) ? undefined : 'Enter a type.',
        parameters: declared.parameters.every(isTypeName) ? undefined : 'List only types, such as: String, int',
        sql: functionSqlFault(declared),
      }}
      edit={() => ({
        label: `${original ? 'change' : 'add'} ${name ?? draft.name}`,
        change: (current) => putFunction(current, declared, name),
      })}
      result={{ type: draft.name }}
    >
      {(faults) => (
        <>
          <NameField value={draft.name} onChange={(name) => change({ name })} error={faults.name} />
          <TypeField
            label="Returns"
            schema={schema}
            sections={NO_SECTIONS}
            basic
            value={draft.returns}
            onChange={(returns) => change({ returns })}
            error={faults.returns}
          />
          <TextField
            className={styles.wide}
            label="Parameters"
            code
            placeholder="String, int"
            description="Java types, with commas between them. Object takes anything."
            value={parameterText}
            onChange={setParameterText}
            error={faults.parameters}
          />
          <OptionalText
            className={styles.wide}
            label="SQL"
            placeholder={call}
            description="What PostgreSQL runs for a call, with ?1, ?2 for the arguments."
            value={draft.sql}
            onChange={(sql) => change({ sql })}
            error={faults.sql}
          />
          <OptionalText
            className={styles.wide}
            label="Help"
            code={false}
            placeholder="One line, shown in the editor"
            value={draft.help}
            onChange={(help) => change({ help })}
          />
          <div className={styles.flags}>
            <Flag value={draft.aggregate} onChange={(aggregate) => change({ aggregate })}>
              Aggregate, like SUM
            </Flag>
          </div>
        </>
      )}
    </FormDialog>
  );
}
