import { FilePlus2 } from 'lucide-react';
import { Button as AriaButton } from 'react-aria-components';
import { editWorkspace, useWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { InlineCode } from '../ui/Code.tsx';
import { Pane } from '../ui/Pane.tsx';
import { Callout } from '../ui/States.tsx';
import { openVariant } from './guide.ts';
import { run } from './run.ts';
import { SCENARIO_GROUPS } from './scenarios/scenarios.ts';
import { starterScript } from './starter.ts';
import styles from './Welcome.module.css';

const SHOWN_ENTITIES = 6;

/** Stands where the findings will, until a script has run. */
export function Welcome() {
  const schema = useWorkspace((workspace) => workspace.schema);
  const isBlank = useWorkspace(({ script }) => script.trim() === '');
  const names = schema?.entities.map(({ name }) => name) ?? [];
  const starter = schema && isBlank ? starterScript(schema) : undefined;
  const start = (script: string) => {
    editWorkspace({ script });
    void run('first');
  };
  return (
    <Pane label="Start here">
      <div className={styles.welcome}>
        <h3>Watch the persistence context</h3>
        <p>
          Write a few lines of Java against <InlineCode text="em" />, run them, and step through what is managed, what
          is dirty and which SQL is sent.
          {names.length > 0 &&
            ` Your model has ${names.slice(0, SHOWN_ENTITIES).join(', ')}${names.length > SHOWN_ENTITIES ? ' and more' : ''}.`}
        </p>
        {names.length === 0 && (
          <Callout tone="warning">
            A script of your own needs entities. Choose a model in the Query view, or open a scenario.
          </Callout>
        )}
        {starter && (
          <Button size="small" icon={FilePlus2} onPress={() => start(starter)}>
            Start a script for this model
          </Button>
        )}
        <div className={styles.groups}>
          {SCENARIO_GROUPS.map(({ title, scenarios }) => (
            <div key={title}>
              <h4>{title}</h4>
              <ul>
                {scenarios.map(({ id, title, surprise, variants }) => (
                  <li key={id}>
                    <AriaButton className={styles.scenario} onPress={() => openVariant(variants[0])}>
                      <strong>{title}</strong>
                      <span>{surprise}</span>
                    </AriaButton>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </div>
      </div>
    </Pane>
  );
}
