import { useEffect, useState } from 'react';
import type { Key } from 'react-aria-components';
import { replaceRoute, useRoute } from '../store/route.ts';
import { Split } from '../ui/Split.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../ui/Tabs.tsx';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import { useMovable } from '../ui/useMovable.tsx';
import { ContextPane } from './ContextPane.tsx';
import { openVariant } from './guide.ts';
import styles from './Lab.module.css';
import { OutputCount, OutputPane, SqlCount, SqlPane } from './LogPanes.tsx';
import { useRun } from './run.ts';
import { ScenarioGuide } from './ScenarioGuide.tsx';
import { ScriptPane } from './ScriptPane.tsx';
import { SCENARIOS } from './scenarios/scenarios.ts';
import { Welcome } from './Welcome.tsx';

const SCRIPT = <ScriptPane />;

export function LabView() {
  const [linked] = useRoute((route) => route.path);
  const isNarrow = useIsNarrow();
  const [script, scriptPlace] = useMovable(SCRIPT);
  const hasRun = useRun(({ controller, outcome, failure }) => Boolean(controller ?? outcome ?? failure));

  // The address opens a scenario once, so that a reload keeps the edits made to it.
  useEffect(() => {
    const scenario = SCENARIOS.find(({ id }) => id === linked);
    if (!scenario) return;
    replaceRoute('lab');
    openVariant(scenario.variants[0]);
  }, [linked]);

  const findings = !hasRun ? <Welcome /> : isNarrow ? <FindingTabs /> : <Findings />;
  return (
    <>
      <ScenarioGuide />
      <div className={styles.panes}>
        <Split
          key={String(isNarrow)}
          id={isNarrow ? 'lab-narrow' : 'lab'}
          orientation={isNarrow ? 'vertical' : 'horizontal'}
          parts={[
            { label: 'Script', size: '50%', minSize: isNarrow ? 140 : 380, content: scriptPlace },
            { label: 'Findings', size: '50%', minSize: isNarrow ? 140 : 380, content: findings },
          ]}
        />
      </div>
      {script}
    </>
  );
}

function Findings() {
  const logs = (
    <Split
      id="lab-logs"
      parts={[
        { label: 'SQL', size: '68%', minSize: 200, content: <SqlPane /> },
        { label: 'Output', size: '32%', minSize: 120, content: <OutputPane /> },
      ]}
    />
  );
  return (
    <Split
      id="lab-findings"
      orientation="vertical"
      parts={[
        { label: 'Persistence context', size: '66%', minSize: 120, content: <ContextPane /> },
        { label: 'Logs', size: '34%', content: logs },
      ]}
    />
  );
}

function FindingTabs() {
  const [selected, setSelected] = useState<Key>('context');
  return (
    <Tabs selectedKey={selected} onSelectionChange={setSelected} className={styles.findingTabs}>
      <TabList aria-label="Findings" fills>
        <Tab id="context">Context</Tab>
        <Tab id="sql">
          SQL <SqlCount />
        </Tab>
        <Tab id="output">
          Output <OutputCount />
        </Tab>
      </TabList>
      <TabPanel id="context">
        <ContextPane />
      </TabPanel>
      <TabPanel id="sql">
        <SqlPane />
      </TabPanel>
      <TabPanel id="output">
        <OutputPane />
      </TabPanel>
    </Tabs>
  );
}
