import { Download, FolderOpen, Maximize2 } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import { FileTrigger } from 'react-aria-components';
import { isError } from '../../../core/problem.ts';
import { MAX_SCHEMA_TEXT_LENGTH } from '../../../core/schema/limits.ts';
import { decodeText, looksBinary } from '../../../core/text/decode.ts';
import { CodeEditor } from '../../editor/CodeEditor.tsx';
import type { QueryEditorExtension } from '../../editor/extension.ts';
import type { EditorHandle } from '../../editor/props.ts';
import { useWorkspace } from '../../store/workspace.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { notify } from '../../ui/Notices.tsx';
import { SentenceList } from '../../ui/SentenceList.tsx';
import { Callout } from '../../ui/States.tsx';
import { ToneIcon } from '../../ui/ToneIcon.tsx';
import { download } from '../../ui/transfer.ts';
import { ProblemStrip } from '../ProblemStrip.tsx';
import styles from '../SchemaPane.module.css';
import { openOverlay } from '../view.ts';
import { addCompletion } from './completion.ts';
import { applyText, discardDraft, reviewSoon, setDraft, textOf, useVerdict, type Verdict } from './draft.ts';

/** In a pane this narrow, wrapped lines would hide the JSON's structure. */
const prepare: QueryEditorExtension = (editor, monaco) => {
  editor.updateOptions({ wordWrap: 'off', fontSize: 12, lineHeight: 19, lineDecorationsWidth: 8 });
  return addCompletion(editor, monaco);
};

export default function JsonView({ inPane = false }: { readonly inPane?: boolean }) {
  const editor = useRef<EditorHandle>(null);
  const text = useWorkspace(textOf);
  const isDraft = useWorkspace((workspace) => workspace.schemaDraft !== undefined);
  const verdict = useVerdict((state) => state.verdict);
  useEffect(reviewSoon, [text]);

  const squiggles = useMemo(() => verdict?.problems.map((problem) => ({ ...problem, fixes: [] })), [verdict]);
  const listed = verdict?.problems.filter(({ severity }) => severity !== 'info') ?? [];
  const isWaiting = isDraft && Boolean(verdict?.held || verdict?.failure || listed.some(isError));
  return (
    <div className={styles.view}>
      <div className={styles.toolbar}>
        <p className={styles.status} role="status">
          <ToneIcon tone={isWaiting ? 'warning' : 'success'} size={14} />
          <span>{isWaiting ? 'Not applied' : 'In use'}</span>
        </p>
        {isWaiting && (
          <Button
            size="small"
            variant="quiet"
            tooltip="Queries are checked against the last good schema. Go back to its text."
            onPress={discardDraft}
          >
            Revert
          </Button>
        )}
        <FileTrigger acceptedFileTypes={['.json']} onSelect={(files) => openFile(files?.[0])}>
          <IconButton size="small" icon={FolderOpen} label="Open a schema file" />
        </FileTrigger>
        <IconButton
          size="small"
          icon={Download}
          label="Download the schema"
          onPress={() => download('schema.json', text, 'application/json')}
        />
        {inPane && (
          <IconButton
            size="small"
            icon={Maximize2}
            label="Edit over the whole page"
            onPress={() => openOverlay({ kind: 'json' })}
          />
        )}
      </div>
      <CodeEditor
        ref={editor}
        label="Schema JSON"
        language="json"
        value={text}
        onChange={setDraft}
        problems={squiggles}
        onMount={prepare}
      />
      <div className={styles.notice}>
        {isDraft && verdict && <Decision verdict={verdict} isStale={verdict.text !== text} />}
      </div>
      <ProblemStrip
        problems={listed.toSorted((a, b) => Number(isError(b)) - Number(isError(a)))}
        placeOf={({ line, column }) => `Line ${line}, column ${column}`}
        onGoTo={(problem) => {
          editor.current?.select(problem);
          editor.current?.focus();
        }}
      />
    </div>
  );
}

/** Asks beside the text rather than in a dialog, since the user may just be halfway through typing. */
function Decision({ verdict, isStale }: { readonly verdict: Verdict; readonly isStale: boolean }) {
  const { text, held, unfinished, failure } = verdict;
  const choice = (label: string, choose: () => void, variant?: 'primary') => (
    <Button size="small" variant={variant} isDisabled={isStale} onPress={choose}>
      {label}
    </Button>
  );
  if (failure) {
    return (
      <Callout tone="error" title="The text could not be checked">
        {failure}
      </Callout>
    );
  }
  if (unfinished) {
    const choices = (
      <>
        {choice('Rename everywhere', () => setDraft(unfinished.text), 'primary')}
        {held?.losses.length === 0 && choice('Only here', () => applyText(text, held))}
      </>
    );
    return <Callout tone="warning" title={`${unfinished.rename.name} is still used elsewhere`} action={choices} />;
  }
  return (
    held && (
      <Callout
        tone="warning"
        title="Some data no longer fits"
        action={choice('Apply and change the data', () => applyText(text, held))}
      >
        <SentenceList items={held.losses} />
      </Callout>
    )
  );
}

/** UTF-8 takes at most three bytes for a UTF-16 unit. */
const MAX_FILE_BYTES = 3 * MAX_SCHEMA_TEXT_LENGTH;

async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  const refuse = (description: string) =>
    void notify({ tone: 'error', title: `${file.name} was not opened`, description });
  if (file.size > MAX_FILE_BYTES)
    return refuse(`A schema may have at most ${MAX_SCHEMA_TEXT_LENGTH.toLocaleString('en')} characters.`);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refuse('The browser could not read it.');
  const { text } = decodeText(bytes);
  if (looksBinary(text)) return refuse('It is not a text file.');
  setDraft(text);
}
