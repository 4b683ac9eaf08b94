import { MapPinOff } from 'lucide-react';
import { useMemo, useState } from 'react';
import { builtInEntries, declaredEntries } from '../../core/reference/entries.ts';
import { hrefOf, useRoute } from '../store/route.ts';
import { useWorkspace } from '../store/workspace.ts';
import { LinkButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/States.tsx';
import { EntryPage } from './EntryPage.tsx';
import { Finder } from './Finder.tsx';
import { Overview, SectionPage } from './Indexes.tsx';
import { ReadingPane } from './ReadingPane.tsx';
import styles from './ReferenceView.module.css';
import { SECTION_IDS } from './sections.ts';

const BUILT_IN = builtInEntries();

export function ReferenceView() {
  const schema = useWorkspace((workspace) => workspace.schema);
  const grammar = useWorkspace((workspace) => workspace.grammar);
  const entries = useMemo(() => [...declaredEntries(schema, grammar), ...BUILT_IN], [schema, grammar]);
  const path = useRoute((route) => route.path);
  const section = SECTION_IDS.find((id) => id === path[0]);
  const inSection = entries.filter((entry) => entry.section === section);
  const entry = inSection.find(({ id }) => id === path[1]);

  // On a narrow screen the results take the place of the page, until one is picked.
  const [searchedAt, setSearchedAt] = useState<typeof path>();

  function page() {
    if (entry) return <EntryPage entry={entry} />;
    if (path.length === 0) return <Overview entries={entries} />;
    if (section && path.length === 1) return <SectionPage section={section} entries={inSection} />;
    const action = <LinkButton href={hrefOf('reference')}>Go to the contents</LinkButton>;
    return <EmptyState icon={MapPinOff} title="The reference has no such entry" action={action} />;
  }

  return (
    <div className={styles.view} data-searching={searchedAt === path || undefined}>
      <Finder
        entries={entries}
        section={section}
        current={entry}
        onSearch={(isOn) => setSearchedAt(isOn ? path : undefined)}
      />
      <ReadingPane label="Reference page" address={path.join('/')} className={styles.page}>
        {page()}
      </ReadingPane>
    </div>
  );
}
