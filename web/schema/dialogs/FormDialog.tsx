import { Trash2 } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { blockingErrors } from '../../../core/schema/check.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { checkLimits } from '../../../core/schema/limits.ts';
import { renameDefinition } from '../../../core/schema/rename.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Callout } from '../../ui/States.tsx';
import { editSchema } from '../actions.ts';
import type { SchemaEdit } from '../plan.ts';
import { type Removable, remove } from '../removal.ts';
import { closeOverlay, returnTo, type Target } from '../view.ts';
import styles from './dialogs.module.css';

interface FormDialogProps<Field extends string> {
  readonly title: string;
  readonly schema: Schema;
  /** Absent when the dialog adds something. */
  readonly removable: Removable | undefined;
  /** What is wrong with each field. The fields are told only after a first attempt to save. */
  readonly faults: Faults<Field>;
  readonly edit: () => SchemaEdit;
  /** The row to go to once it is saved. */
  readonly result: Target;
  readonly children: (faults: Faults<Field>) => ReactNode;
}

type Faults<Field extends string> = Partial<Record<Field, string>>;

export function FormDialog<Field extends string>(props: FormDialogProps<Field>) {
  const { title, schema, removable, faults, edit, result, children } = props;
  const form = useId();
  const [wasSubmitted, setWasSubmitted] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const [isSaving, setIsSaving] = useState(false);

  const save = async () => {
    setWasSubmitted(true);
    if (isSaving || Object.values(faults).some(Boolean)) return;
    const made = edit();
    const edited = made.change((made.renames ?? []).reduce(renameDefinition, schema));
    const fault = checkLimits(edited)[0] ?? blockingErrors(schema, edited)[0];
    setRefusal(fault?.message);
    if (fault) return;
    setIsSaving(true);
    const isSame = JSON.stringify(edited) === JSON.stringify(schema);
    if (isSame || (await editSchema(made))) returnTo(result);
    else setIsSaving(false);
  };
  const buttons = (
    <>
      {removable && (
        <Button
          variant="quiet"
          icon={Trash2}
          className={styles.remove}
          onPress={async () => (await remove(removable)) && closeOverlay()}
        >
          Remove
        </Button>
      )}
      <Button onPress={closeOverlay}>Cancel</Button>
      <Button variant="primary" type="submit" form={form}>
        {removable ? 'Save' : 'Add'}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="small" onClose={closeOverlay} footer={buttons}>
      <form
        id={form}
        className={styles.form}
        onSubmit={(event) => {
          event.preventDefault();
          void save();
        }}
      >
        {children(wasSubmitted ? faults : {})}
      </form>
      {refusal && <Callout tone="error">{refusal}</Callout>}
    </Dialog>
  );
}

/** A part of a form, under a heading. */
export function Group({ title, children }: { readonly title: string; readonly children: ReactNode }) {
  return (
    <fieldset className={styles.group}>
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}
