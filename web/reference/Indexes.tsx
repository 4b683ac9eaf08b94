import { Database } from 'lucide-react';
import type { Entry, SectionId } from '../../core/reference/entries.ts';
import { describeGrammars } from '../problems/grammarNames.ts';
import { hrefOf } from '../store/route.ts';
import { EmptyState } from '../ui/States.tsx';
import styles from './ReferenceView.module.css';
import { Sentence } from './Sentence.tsx';
import { hrefOfEntry, SECTION_IDS, SECTIONS } from './sections.ts';

export function Overview({ entries }: { readonly entries: readonly Entry[] }) {
  return (
    <article className={styles.article}>
      <header>
        <h2>JPQL reference</h2>
        <p className={styles.lead}>
          The language from JPA 1.0 to 3.2, and what EclipseLink and Hibernate add to it. Each entry has an example that
          opens in the editor.
        </p>
      </header>
      <ul className={styles.cards}>
        {SECTION_IDS.map((id) => {
          const { title, description, icon: Icon } = SECTIONS[id];
          return (
            <li key={id}>
              <a href={hrefOf('reference', id)}>
                <Icon size={17} aria-hidden />
                <strong>{title}</strong>
                <span className={styles.faint}>{entries.filter(({ section }) => section === id).length}</span>
                <p>{description}</p>
              </a>
            </li>
          );
        })}
      </ul>
    </article>
  );
}

/** The versions alone, where there are any: both dialects have all of standard JPQL. */
function whereAvailable({ since, grammars }: Entry): string {
  return since ? `JPA ${since}+` : describeGrammars(grammars ?? []);
}

export function SectionPage({ section, entries }: { readonly section: SectionId; readonly entries: readonly Entry[] }) {
  const { title, description, isCode } = SECTIONS[section];
  return (
    <article className={styles.article}>
      <header>
        <p className={styles.trail}>
          <a href={hrefOf('reference')}>Reference</a>
        </p>
        <h2>{title}</h2>
        <p className={styles.lead}>{description}</p>
      </header>
      {entries.length === 0 ? (
        <EmptyState icon={Database} title="Your schema declares no function">
          Add one in the Schema pane. Queries can then call it by name, and it is checked and completed like any other.
        </EmptyState>
      ) : (
        <ul className={styles.index}>
          {entries.map((entry) => (
            <li key={entry.id}>
              <a href={hrefOfEntry(entry)}>{isCode ? <code>{entry.title}</code> : entry.title}</a>
              <span className={styles.faint}>{section === 'problems' ? entry.id : whereAvailable(entry)}</span>
              <p>
                <Sentence text={entry.summary} />
              </p>
            </li>
          ))}
        </ul>
      )}
    </article>
  );
}
