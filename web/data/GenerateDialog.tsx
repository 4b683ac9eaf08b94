import { type FormEvent, useId, useState } from 'react';
import { DEFAULT_GENERATED_ROWS, MAX_GENERATED_ROWS } from '../../core/data/limits.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/Field.tsx';
import { Segments } from '../ui/Toggle.tsx';
import { announceRows, generateRows } from './actions.ts';
import styles from './DataEditor.module.css';

const MAX_SEED = 999_999_999;

interface GenerateDialogProps {
  readonly entity: string;
  readonly entityCount: number;
  readonly onClose: () => void;
}

export function GenerateDialog({ entity, entityCount, onClose }: GenerateDialogProps) {
  const [scope, setScope] = useState<'one' | 'all'>('all');
  const [rows, setRows] = useState(String(DEFAULT_GENERATED_ROWS));
  const [seed, setSeed] = useState('1');
  const [isPending, setPending] = useState(false);
  const formId = useId();
  const most = Math.floor(MAX_GENERATED_ROWS / (scope === 'all' ? entityCount : 1));
  const errors = { rows: rangeError(rows, most), seed: rangeError(seed, MAX_SEED) };
  const submit = async (event: FormEvent) => {
    event.preventDefault();
    if (errors.rows || errors.seed || isPending) return;
    setPending(true);
    announceRows(await generateRows(scope === 'one' ? entity : undefined, { rows: Number(rows), seed: Number(seed) }));
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId} isPending={isPending}>
        {isPending ? 'Generating…' : 'Generate'}
      </Button>
    </>
  );
  return (
    <Dialog title="Generate rows" size="small" onClose={onClose} footer={footer}>
      <form id={formId} className={styles.form} onSubmit={submit}>
        <p>Adds plausible rows that satisfy the keys. The same seed gives the same rows.</p>
        <Segments
          label="Entities"
          options={[
            { id: 'all', label: 'Every entity' },
            { id: 'one', label: `Only ${entity}` },
          ]}
          value={scope}
          onChange={setScope}
        />
        <div className={styles.pair}>
          <TextField
            label="Rows for each entity"
            inputMode="numeric"
            value={rows}
            onChange={setRows}
            error={errors.rows}
          />
          <TextField label="Seed" inputMode="numeric" value={seed} onChange={setSeed} error={errors.seed} />
        </div>
      </form>
    </Dialog>
  );
}

function rangeError(text: string, most: number): string | undefined {
  const fits = /^\d+$/.test(text.trim()) && Number(text) >= 1 && Number(text) <= most;
  return fits ? undefined : `A whole number from 1 to ${most.toLocaleString('en')}.`;
}
