import { Ban, FileInput } from 'lucide-react';
import type { Problem } from '../../core/problem.ts';
import { editDraft } from '../java/dialogs.ts';
import { FixButton } from '../problems/ProblemList.tsx';
import { useWorkspace } from '../store/workspace.ts';
import { NO_MODEL, openModel, sampleOf } from './models.ts';

/** A newcomer's first query is about their own entities, which the sample lacks. With a fix, it is sooner a slip. */
export function BeyondTheSample({ problem: { code, fixes } }: { readonly problem: Problem }) {
  const sample = useWorkspace(sampleOf);
  if (!sample || code !== 'unknown-entity' || fixes.length > 0) return null;
  return (
    <>
      <span>The schema is the {sample.title} sample.</span>
      <br />
      <FixButton icon={FileInput} title="Add your Java entities" onPress={() => editDraft()} />
      <FixButton icon={Ban} title="Check without a schema" onPress={() => openModel(NO_MODEL)} />
    </>
  );
}
