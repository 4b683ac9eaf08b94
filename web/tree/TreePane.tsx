import { Braces, ChevronsDownUp, ChevronsUpDown, ListTree, MousePointerClick, X } from 'lucide-react';
import { createRef, useState } from 'react';
import { create } from 'zustand';
import { contributions } from '../app/contributions.ts';
import { Contributed } from '../app/Slot.tsx';
import { TabbedPane } from '../app/TabbedPane.tsx';
import { markInQuery } from '../editor/commands.ts';
import { WithAnalysis } from '../problems/WithAnalysis.tsx';
import { useSelection } from '../store/selection.ts';
import { useWorkspace } from '../store/workspace.ts';
import { IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/States.tsx';
import type { Analysis } from '../workers/protocol.ts';
import type { SelectedNode } from './outline.ts';
import { SyntaxTree, type TreeHandle } from './SyntaxTree.tsx';
import { TreeJson } from './TreeJson.tsx';
import styles from './TreePane.module.css';

const useTreeView = create(() => ({ asJson: false, isInspecting: false }));
const tree = createRef<TreeHandle>();

const MAIN = { id: 'tree', label: 'Syntax tree', Component: TreeTab, Actions: TreeActions };

export function TreePane() {
  return <TabbedPane pane="tree" main={MAIN} others={contributions('treeTabs')} />;
}

function TreeActions() {
  const asJson = useTreeView((view) => view.asJson);
  const forTree = { size: 'small', isDisabled: asJson } as const;
  return (
    <>
      <IconButton {...forTree} icon={ChevronsUpDown} label="Expand all" onPress={() => tree.current?.expandAll()} />
      <IconButton {...forTree} icon={ChevronsDownUp} label="Collapse all" onPress={() => tree.current?.collapseAll()} />
      <IconButton
        size="small"
        icon={asJson ? ListTree : Braces}
        label={asJson ? 'Show as a tree' : 'Show as JSON'}
        onPress={() => useTreeView.setState({ asJson: !asJson })}
      />
    </>
  );
}

function TreeTab() {
  const asJson = useTreeView((view) => view.asJson);
  const empty = (
    <EmptyState icon={ListTree} title="No tree yet">
      It grows here as you type, even while the query is unfinished.
    </EmptyState>
  );
  return (
    <WithAnalysis empty={empty}>
      {(analysis) => (asJson ? <TreeJson analysis={analysis} /> : <QueryTree analysis={analysis} />)}
    </WithAnalysis>
  );
}

const startInspecting = () => useTreeView.setState({ isInspecting: true });
const renderPanel = (node: SelectedNode | undefined, text: string) => <NodePanel node={node} text={text} />;

function QueryTree({ analysis }: { readonly analysis: Analysis }) {
  // The cursor is an offset into the latest text, so it waits for that text's tree.
  const isCurrent = useWorkspace((workspace) => workspace.query === analysis.text);
  const cursor = useSelection((selection) => selection.cursor);
  const [settled, setSettled] = useState(cursor);
  if (isCurrent && settled !== cursor) setSettled(cursor);
  return (
    <SyntaxTree
      ref={tree}
      analysis={analysis}
      cursor={settled}
      onMark={markInQuery}
      onActivate={startInspecting}
      renderPanel={renderPanel}
    />
  );
}

/** Opens only when a node is picked and then keeps its height, so that typing moves nothing. */
function NodePanel({ node, text }: { readonly node: SelectedNode | undefined; readonly text: string }) {
  const isInspecting = useTreeView((view) => view.isInspecting);
  const panels = contributions('nodePanel');
  if (!isInspecting || panels.length === 0) return null;
  return (
    <div className={styles.panel}>
      <div className={styles.panelBar}>
        <h3>Inspector</h3>
        <IconButton
          size="small"
          icon={X}
          label="Close the inspector"
          onPress={({ target }) => {
            target.closest('[data-pane]')?.querySelector<HTMLElement>('[role=tree]')?.focus();
            useTreeView.setState({ isInspecting: false });
          }}
        />
      </div>
      <div className={styles.panelBody}>
        {node ? (
          panels.map((item) => <Contributed key={item.label} item={item} props={{ node, text }} fills />)
        ) : (
          <EmptyState icon={MousePointerClick} title="Select a node" />
        )}
      </div>
    </div>
  );
}
