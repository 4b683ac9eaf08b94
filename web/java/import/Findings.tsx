import type { ImportProblem } from '../../../core/java/notes.ts';
import { countOf } from '../../../core/wording.ts';
import { Callout, Progress } from '../../ui/States.tsx';
import { ToneIcon } from '../../ui/ToneIcon.tsx';
import type { ImportDraft } from '../dialogs.ts';
import { Place } from '../Place.tsx';
import { contentsOf } from './apply.ts';
import styles from './ImportDialog.module.css';
import type { Reading } from './useReading.ts';

const MAX_SHOWN_NOTES = 200;

export function Findings({ draft, reading }: { readonly draft: ImportDraft; readonly reading: Reading }) {
  return (
    <>
      <div className={styles.status} aria-live="polite">
        {draft.foundNothing && <Callout tone="warning">That folder has no .java files outside its tests.</Callout>}
        {draft.searches > 0 ? <Progress label="Searching the folder" /> : <Status reading={reading} />}
      </div>
      {reading.state === 'read' && reading.result.problems.length > 0 && <NoteList notes={reading.result.problems} />}
    </>
  );
}

function Status({ reading }: { readonly reading: Reading }) {
  switch (reading.state) {
    case 'empty':
      return null;
    case 'busy':
      return <Progress label="Reading Java" value={reading.done} />;
    case 'failed':
      return (
        <Callout tone="error" title="This could not be imported">
          {reading.message}
        </Callout>
      );
    case 'read': {
      const contents = contentsOf(reading.result);
      if (contents) return <Callout tone="success">Found {contents}.</Callout>;
      return <Callout tone="warning">Found no entity and no query. An entity is a class with @Entity.</Callout>;
    }
  }
}

function NoteList({ notes }: { readonly notes: readonly ImportProblem[] }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ul className={styles.notes} aria-label="Notes" tabIndex={0}>
      {notes.slice(0, MAX_SHOWN_NOTES).map(({ severity, message, file, line }) => (
        <li key={file + message}>
          <ToneIcon tone={severity} label={severity} />
          <span>
            {message} <Place file={file} line={line} />
          </span>
        </li>
      ))}
      {notes.length > MAX_SHOWN_NOTES && (
        <li className={styles.hint}>And {countOf(notes.length - MAX_SHOWN_NOTES, 'more note')}.</li>
      )}
    </ul>
  );
}
