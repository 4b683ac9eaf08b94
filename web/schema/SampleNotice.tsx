import { FileInput } from 'lucide-react';
import type { Problem } from '../../core/problem.ts';
import { editDraft } from '../java/dialogs.ts';
import { useAnalysis } from '../store/analysis.ts';
import { useWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/States.tsx';
import { NO_MODEL, openModel, sampleOf } from './models.ts';
import styles from './SchemaPane.module.css';

/** With a fix, it is sooner a slip than an entity of the user's own. */
const isForeignEntity = ({ code, fixes }: Problem) => code === 'unknown-entity' && fixes.length === 0;

/** A newcomer's first query is about their own entities, which the sample lacks. */
export function SampleNotice() {
  const sample = useWorkspace(sampleOf);
  const namesForeignEntity = useAnalysis(({ analysis }) => analysis?.problems.some(isForeignEntity));
  if (!sample || !namesForeignEntity) return null;
  const ways = (
    <>
      <Button size="small" icon={FileInput} onPress={() => editDraft()}>
        Add your Java entities
      </Button>
      <Button size="small" onPress={() => openModel(NO_MODEL)}>
        Check without a schema
      </Button>
    </>
  );
  return (
    <div className={styles.notice}>
      <Callout action={ways}>Names are checked against the {sample.title} sample. Is this a query of your own?</Callout>
    </div>
  );
}
