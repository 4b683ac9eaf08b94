import { useEffect, useState } from 'react';
import { isDialect } from '../../../core/grammar/availability.ts';
import { grammarName } from '../../problems/grammarNames.ts';
import { isOwn } from '../../schema/models.ts';
import { getWorkspace, useWorkspace } from '../../store/workspace.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Checkbox, Segments } from '../../ui/Toggle.tsx';
import { closeDialogs, editDraft, type ImportDraft } from '../dialogs.ts';
import { applyImport, contentsOf, hasTypes, type ImportMode } from './apply.ts';
import { Findings } from './Findings.tsx';
import styles from './ImportDialog.module.css';
import { Sources } from './Sources.tsx';
import { useReading } from './useReading.ts';

const MODES = [
  { id: 'merge', label: 'Merge' },
  { id: 'replace', label: 'Replace' },
] as const;

const EFFECTS: Readonly<Record<ImportMode, string>> = {
  merge: 'Adds to the schema. Types of the same name are updated.',
  replace: 'Takes the place of the whole schema.',
};

export default function ImportDialog({ draft }: { readonly draft: ImportDraft }) {
  const schema = useWorkspace((workspace) => workspace.schema);
  const grammar = useWorkspace((workspace) => workspace.grammar);
  const [chosenMode, setMode] = useState<ImportMode | undefined>(isOwn(getWorkspace()) ? 'merge' : undefined);
  const [switchesGrammar, setSwitchesGrammar] = useState(true);
  const mode = chosenMode ?? 'replace';
  const reading = useReading(draft, mode === 'merge' ? schema : undefined);
  const result = reading.state === 'read' && draft.searches === 0 ? reading.result : undefined;
  // Plain JPA imports say nothing of the provider that the queries were written for.
  const dialect =
    result?.grammar && isDialect(result.grammar) && result.grammar !== grammar ? result.grammar : undefined;

  // A lone DTO or enum is meant for the schema at hand, even if that is a sample.
  const lacksEntities = result && hasTypes(result) && result.schema.entities.length === 0;
  useEffect(() => {
    if (lacksEntities) setMode((chosen) => chosen ?? 'merge');
  }, [lacksEntities]);

  const submit = async () => {
    closeDialogs();
    // What was pasted or picked comes back if the import does not go through.
    if (result && !(await applyImport(result, mode, switchesGrammar ? dialect : undefined))) editDraft(draft);
  };
  const footer = (
    <>
      <Button onPress={closeDialogs}>Cancel</Button>
      <Button variant="primary" isDisabled={!result || !contentsOf(result)} onPress={submit}>
        Import
      </Button>
    </>
  );
  return (
    <Dialog title="Import Java" onClose={closeDialogs} footer={footer}>
      <Sources draft={draft} />
      <Findings draft={draft} reading={reading} />
      {schema && (!result || hasTypes(result)) && (
        <div className={styles.mode}>
          <Segments label="Merge or replace" options={MODES} value={mode} onChange={setMode} />
          <span className={styles.hint}>{EFFECTS[mode]}</span>
        </div>
      )}
      {dialect && (
        <Checkbox isSelected={switchesGrammar} onChange={setSwitchesGrammar}>
          Switch to the {grammarName(dialect)} grammar, which these files seem to use
        </Checkbox>
      )}
    </Dialog>
  );
}
