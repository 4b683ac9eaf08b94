import { type ReactNode, useEffect, useRef, useState } from 'react';
import { TextField } from '../ui/Field.tsx';
import styles from './Inspector.module.css';

const MAX_ROWS = 3;

/** The label is for the eye. Each control has its own accessible name. */
export function Row({ label, children }: { readonly label: ReactNode; readonly children: ReactNode }) {
  return (
    <div className={styles.row}>
      <div className={styles.label}>{label}</div>
      {children}
    </div>
  );
}

interface FragmentFieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  /** Resolves to why the text was refused, if it was. */
  readonly onCommit: (text: string) => Promise<string | undefined>;
}

interface Draft {
  readonly text: string;
  /** The value that it was typed over. Once the query gives another, the draft is dropped. */
  readonly over: string;
  readonly isSent?: boolean;
  readonly refusal?: string;
}

/** Commits on Enter and on leaving, and keeps a text that is refused. Escape goes back to the query's. */
export function FragmentField({ label, value, placeholder, onCommit }: FragmentFieldProps) {
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== value) setDraft(undefined);

  async function commit() {
    if (!draft || draft.isSent || draft.text === value) return;
    const sent = { ...draft, isSent: true };
    setDraft(sent);
    const refusal = await onCommit(draft.text);
    setDraft((now) => (now === sent ? (refusal === undefined ? undefined : { ...sent, refusal }) : now));
  }

  // The panel is low, so the reason may lie below its edge.
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (draft?.refusal) input.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, [draft?.refusal]);

  const lines = value.split('\n').length;
  return (
    <TextField
      label={label}
      labelPosition="hidden"
      size="small"
      code
      className={styles.field}
      rows={lines > 1 ? Math.min(lines, MAX_ROWS) : undefined}
      inputRef={input}
      placeholder={placeholder}
      value={draft?.text ?? value}
      error={draft?.refusal}
      onChange={(text) => setDraft({ text, over: value })}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Escape' && draft) setDraft(undefined);
        else if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) {
          event.preventDefault();
          void commit();
        } else event.continuePropagation();
      }}
    />
  );
}
