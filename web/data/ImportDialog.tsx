import { useEffect, useState } from 'react';
import type { Conventions } from '../../core/data/csv/conventions.ts';
import type { ImportRequest, ImportResult } from '../../core/data/import.ts';
import { concreteEntities, foldName } from '../../core/data/layout.ts';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../../core/data/limits.ts';
import type { Metamodel } from '../../core/schema/metamodel.ts';
import { countOf } from '../../core/wording.ts';
import { getWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { Select } from '../ui/Select.tsx';
import { SentenceList } from '../ui/SentenceList.tsx';
import { Callout, LoadingState } from '../ui/States.tsx';
import { Segments } from '../ui/Toggle.tsx';
import { changeData, dataService } from './actions.ts';
import styles from './DataEditor.module.css';

interface ImportDialogProps {
  readonly file: File;
  readonly metamodel: Metamodel;
  /** Takes the rows, unless the file is named after another. */
  readonly entity: string;
  readonly onImported: (entity: string) => void;
  readonly onClose: () => void;
}

const MODES = [
  { id: 'append', label: 'Add to its rows' },
  { id: 'replace', label: 'Replace its rows' },
] as const;

/** Tries the import as its settings change, and changes the data only when the user agrees to what it found. */
export function ImportDialog({ file, metamodel, entity: shown, onImported, onClose }: ImportDialogProps) {
  const names = concreteEntities(metamodel).map(({ name }) => name);
  const [entity, setEntity] = useState(() => entityNamedBy(file.name, names) ?? shown);
  const [mode, setMode] = useState<ImportRequest['mode']>();
  const [conventions, setConventions] = useState<Conventions>({});
  const [result, setResult] = useState<ImportResult>();

  useEffect(() => {
    let isCurrent = true;
    setResult(undefined);
    void tryImport(file, entity, { mode, conventions }).then((found) => isCurrent && setResult(found));
    return () => {
      isCurrent = false;
    };
  }, [file, entity, mode, conventions]);

  const apply = () => {
    if (!result?.ok) return;
    changeData(result.data);
    notify({ tone: 'success', title: `Imported ${summaryOf(result.counts)}` });
    onClose();
    onImported(result.counts.has(entity) ? entity : shown);
  };
  const footer = (
    <>
      {Object.keys(conventions).length > 0 && (
        <Button variant="quiet" onPress={() => setConventions({})}>
          Forget my answers
        </Button>
      )}
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" isDisabled={!result?.ok} onPress={apply}>
        Import
      </Button>
    </>
  );
  return (
    <Dialog title={`Import ${file.name}`} onClose={onClose} footer={footer}>
      <div className={styles.form}>
        <div className={styles.settings}>
          <Select
            label="Entity"
            labelPosition="beside"
            options={names.map((id) => ({ id, label: id }))}
            value={entity}
            onChange={setEntity}
          />
          <Segments label="Existing rows" options={MODES} value={mode ?? result?.mode ?? 'append'} onChange={setMode} />
        </div>
        <div className={styles.findings} aria-live="polite">
          {result ? (
            <Findings result={result} onAnswer={(answer) => setConventions({ ...conventions, ...answer })} />
          ) : (
            <LoadingState label="Reading…" />
          )}
        </div>
      </div>
    </Dialog>
  );
}

function Findings({
  result,
  onAnswer,
}: {
  readonly result: ImportResult;
  readonly onAnswer: (answer: Conventions) => void;
}) {
  if (result.ok) {
    return (
      <Callout
        tone={result.losses.length > 0 ? 'warning' : 'success'}
        title={`Ready to import ${summaryOf(result.counts)}`}
      >
        {result.mode === 'append'
          ? 'They are added to the rows that are there.'
          : 'They take the place of the rows that are there.'}
        {result.losses.length > 0 && <SentenceList items={result.losses} />}
      </Callout>
    );
  }
  const questions = result.problems.filter(({ choices }) => choices.length > 0);
  const faults = result.problems.filter(({ choices }) => choices.length === 0);
  return (
    <>
      {questions.map(({ message, choices }) => (
        <Callout
          key={message}
          tone="warning"
          action={choices.map(({ label, conventions }) => (
            <Button key={label} size="small" onPress={() => onAnswer(conventions)}>
              {label}
            </Button>
          ))}
        >
          {message}
        </Callout>
      ))}
      {faults.length > 0 && (
        <Callout tone="error" title="Nothing has been changed">
          <SentenceList items={faults} />
        </Callout>
      )}
    </>
  );
}

async function tryImport(
  file: File,
  entity: string,
  settings: Pick<ImportRequest, 'mode' | 'conventions'>,
): Promise<ImportResult> {
  const refused = (message: string): ImportResult => ({ ok: false, problems: [{ message, choices: [] }] });
  if (file.size > MAX_FILE_BYTES) return refused(FILE_TOO_LARGE);
  try {
    const content = new Uint8Array(await file.arrayBuffer());
    return await dataService().importFile(getWorkspace().data, entity, { content, ...settings });
  } catch (error) {
    return refused(`The file could not be read. ${messageOf(error)}`);
  }
}

/** `employees.csv` and `Employee (2).csv` both mean Employee. */
function entityNamedBy(fileName: string, entities: readonly string[]): string | undefined {
  const longestFirst = entities.toSorted((a, b) => b.length - a.length);
  return longestFirst.find((name) => foldName(fileName).startsWith(foldName(name)));
}

function summaryOf(counts: ReadonlyMap<string, number>): string {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return `${countOf(total, 'row')} of ${counts.size === 1 ? [...counts.keys()].join() : `${counts.size} entities`}`;
}
