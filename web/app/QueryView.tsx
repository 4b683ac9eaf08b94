import type { ReactNode } from 'react';
import { EditorPane } from '../editor/EditorPane.tsx';
import { ProblemCount, ProblemsPane } from '../problems/ProblemsPane.tsx';
import { StatusBar } from '../problems/StatusBar.tsx';
import { showPane, useLayout } from '../store/layout.ts';
import { TreePane } from '../tree/TreePane.tsx';
import { Split } from '../ui/Split.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../ui/Tabs.tsx';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import { useMovable } from '../ui/useMovable.tsx';
import styles from './QueryView.module.css';
import { Slot } from './Slot.tsx';

const EDITOR = <EditorPane />;
const PROBLEMS = { id: 'problems', label: 'Problems', content: <ProblemsPane /> } as const;
const RESULTS = { id: 'results', label: 'Results', content: <Slot name="resultsPane" fills /> } as const;
const TREE = { id: 'tree', label: 'Syntax tree', content: <TreePane /> } as const;
const SCHEMA = { id: 'schema', label: 'Schema', content: <Slot name="schemaPane" fills /> } as const;

export function QueryView() {
  const [editor, editorPlace] = useMovable(EDITOR);
  const Layout = useIsNarrow() ? NarrowLayout : WideLayout;
  return (
    <>
      <div className={styles.panes}>
        <Layout editor={editorPlace} />
      </div>
      {editor}
      <StatusBar />
    </>
  );
}

interface LayoutProps {
  readonly editor: ReactNode;
}

function WideLayout({ editor }: LayoutProps) {
  const middle = (
    <Split
      id="middle"
      orientation="vertical"
      parts={[
        { label: 'Query editor', content: editor, size: '36%', minSize: 120 },
        { ...PROBLEMS, size: '26%' },
        { ...RESULTS, size: '38%' },
      ]}
    />
  );
  return (
    <Split
      id="columns"
      parts={[
        { ...SCHEMA, size: '23%', minSize: 240 },
        { label: 'Middle column', size: '47%', minSize: 360, content: middle },
        { ...TREE, size: '30%', minSize: 240 },
      ]}
    />
  );
}

/** The editor stays in sight, since every other pane speaks of its text. */
function NarrowLayout({ editor }: LayoutProps) {
  return (
    <Split
      id="narrow"
      orientation="vertical"
      parts={[
        { label: 'Query editor', content: editor, size: '42%', minSize: 120 },
        { label: 'Panes', size: '58%', minSize: 160, content: <PaneTabs /> },
      ]}
    />
  );
}

function PaneTabs() {
  const selected = useLayout((layout) => layout.pane);
  const panes = [PROBLEMS, RESULTS, TREE, SCHEMA];
  const select = (key: unknown) => showPane(panes.find(({ id }) => id === key)?.id ?? selected);
  return (
    <Tabs selectedKey={selected} onSelectionChange={select}>
      <TabList aria-label="Panes" fills>
        {panes.map(({ id, label }) => (
          <Tab key={id} id={id}>
            {label}
            {id === 'problems' && <ProblemCount />}
          </Tab>
        ))}
      </TabList>
      {panes.map(({ id, content }) => (
        <TabPanel key={id} id={id} shouldForceMount>
          {content}
        </TabPanel>
      ))}
    </Tabs>
  );
}
