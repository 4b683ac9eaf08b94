import { type PaneId, showPane, useLayout } from '../store/layout.ts';
import { Pane } from '../ui/Pane.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../ui/Tabs.tsx';
import type { PaneTab } from './contributions.ts';
import { Contributed } from './Slot.tsx';

interface TabbedPaneProps {
  readonly pane: PaneId;
  /** The pane's own content, which also names it. */
  readonly main: PaneTab;
  /** The same ones on every render, since their hooks are called. */
  readonly others: readonly PaneTab[];
}

export function TabbedPane({ pane, main, others }: TabbedPaneProps) {
  const tabs = [main, ...others.filter((tab) => tab.useIsShown?.() ?? true)];
  const selectedId = useLayout((layout) => layout.tabs[pane]);
  const selected = tabs.find(({ id }) => id === selectedId) ?? main;
  const { Actions } = selected;
  const heading = (
    <TabList aria-label={`${main.label} tabs`} data-alone={tabs.length === 1 || undefined}>
      {tabs.map(({ id, label, Badge }) => (
        <Tab key={id} id={id}>
          {label}
          {Badge && <Badge />}
        </Tab>
      ))}
    </TabList>
  );
  return (
    <Tabs selectedKey={selected.id} onSelectionChange={(id) => showPane(pane, String(id))}>
      <Pane
        label={main.label}
        heading={heading}
        actions={Actions && <Contributed item={{ label: selected.label, Component: Actions }} props={{}} />}
      >
        <TabPanel key={selected.id} id={selected.id}>
          <Contributed item={selected} props={{}} fills />
        </TabPanel>
      </Pane>
    </Tabs>
  );
}
