import { SearchX } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { Autocomplete, ListBox, ListBoxItem } from 'react-aria-components';
import type { Entry, SectionId } from '../../core/reference/entries.ts';
import { searchEntries } from '../../core/reference/search.ts';
import { countOf } from '../../core/wording.ts';
import { hrefOf, navigate } from '../store/route.ts';
import { SearchField } from '../ui/Field.tsx';
import { EmptyState } from '../ui/States.tsx';
import styles from './Finder.module.css';
import { SECTION_IDS, SECTIONS } from './sections.ts';

const MAX_RESULTS = 60;

interface FinderProps {
  readonly entries: readonly Entry[];
  readonly section: SectionId | undefined;
  readonly current: Entry | undefined;
  readonly onSearch: (isSearching: boolean) => void;
}

/** The search box, over its results or else over the sections and the entries of the one that is open. */
export function Finder({ entries, section, current, onSearch }: FinderProps) {
  const [text, setText] = useState('');
  const isSearching = text.trim() !== '';
  const listed = useMemo(
    () => (isSearching ? searchEntries(entries, text) : entries.filter((entry) => entry.section === section)),
    [entries, section, text, isSearching],
  );
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The items are drawn after the list itself.
    const frame = requestAnimationFrame(
      () => current && list.current?.querySelector('[data-current]')?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [current]);

  function search(typed: string) {
    setText(typed);
    list.current?.scrollTo({ top: 0 });
    onSearch(typed.trim() !== '');
  }

  return (
    <nav className={styles.finder} aria-label="Reference" tabIndex={-1} data-pane>
      <Autocomplete inputValue={text} onInputChange={search}>
        <SearchField label="Search the reference" className={styles.search} />
        {!isSearching && <Sections entries={entries} section={section} />}
        <p className={styles.count} role="status">
          {isSearching &&
            listed.length > 0 &&
            `${listed.length > MAX_RESULTS ? `The first ${MAX_RESULTS} of ` : ''}${countOf(listed.length, 'result')}`}
        </p>
        {listed.length > 0 && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, while the search box keeps the focus of the list
          <div ref={list} className={styles.list} tabIndex={0}>
            <ListBox aria-label={isSearching ? 'Results' : 'Entries'}>
              {(isSearching ? listed.slice(0, MAX_RESULTS) : listed).map((entry) => (
                <Item
                  key={`${entry.section}/${entry.id}`}
                  entry={entry}
                  isCurrent={entry === current}
                  showsSection={isSearching}
                />
              ))}
            </ListBox>
          </div>
        )}
        {isSearching && listed.length === 0 && (
          <EmptyState icon={SearchX} title="Nothing found">
            Try a keyword, a function, the code of a problem, or what you want to do.
          </EmptyState>
        )}
      </Autocomplete>
    </nav>
  );
}

function Sections({ entries, section }: Pick<FinderProps, 'entries' | 'section'>) {
  return (
    <ul className={styles.sections}>
      {SECTION_IDS.map((id) => {
        const { title, icon: Icon } = SECTIONS[id];
        return (
          <li key={id}>
            <a className={styles.row} href={hrefOf('reference', id)} aria-current={id === section || undefined}>
              <Icon size={15} aria-hidden />
              <span className={styles.title}>{title}</span>
              <span className={styles.aside}>{entries.filter((entry) => entry.section === id).length}</span>
            </a>
          </li>
        );
      })}
    </ul>
  );
}

function Item({
  entry,
  isCurrent,
  showsSection,
}: {
  readonly entry: Entry;
  readonly isCurrent: boolean;
  readonly showsSection: boolean;
}) {
  const { section, id, title } = entry;
  return (
    <ListBoxItem
      id={`${section}/${id}`}
      className={styles.row}
      textValue={title}
      data-current={isCurrent || undefined}
      onAction={() => navigate('reference', section, id)}
    >
      <span className={styles.title}>{SECTIONS[section].isCode ? <code>{title}</code> : title}</span>
      {showsSection && <span className={styles.aside}>{SECTIONS[section].title}</span>}
    </ListBoxItem>
  );
}
