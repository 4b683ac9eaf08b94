import { useState } from 'react';
import { useAnswer } from '../results/useAnswer.ts';
import { getWorkspace, useWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { SentenceList } from '../ui/SentenceList.tsx';
import { Callout } from '../ui/States.tsx';
import { changeData, dataService } from './actions.ts';
import styles from './DataEditor.module.css';

const SHOWN_PROBLEMS = 3;

/** The editor lets in no bad value, but a link or a file may bring some, and then no query runs and no edit is taken. */
export function Misfits() {
  const [{ data: opened }] = useState(getWorkspace);
  const [question] = useState(() => () => dataService().misfits(opened));
  const found = useAnswer(question).value;
  const isUnchanged = useWorkspace(({ data }) => data === opened);
  if (!found || !isUnchanged) return null;
  const action = (
    <Button size="small" onPress={() => changeData(found.fitted)}>
      Drop what doesn't fit
    </Button>
  );
  return (
    <div className={styles.notice}>
      <Callout tone="error" title="The data does not fit the schema" action={action}>
        <SentenceList items={found.problems.slice(0, SHOWN_PROBLEMS)} />
        {found.problems.length > SHOWN_PROBLEMS && 'There are more.'}
      </Callout>
    </div>
  );
}
