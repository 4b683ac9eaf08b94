import { Check, Minus, SquareArrowOutUpRight } from 'lucide-react';
import { Fragment } from 'react';
import { format } from '../../core/format/format.ts';
import { GRAMMAR_IDS } from '../../core/grammar/availability.ts';
import type { GrammarId } from '../../core/grammar/definitions.ts';
import type { Entry, Example } from '../../core/reference/entries.ts';
import { SAMPLES } from '../../core/samples/index.ts';
import { grammarName } from '../problems/grammarNames.ts';
import { showPane } from '../store/layout.ts';
import { hrefOf, navigate } from '../store/route.ts';
import { getWorkspace, modelOf, openWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { CodeBlock } from '../ui/Code.tsx';
import { ToneIcon } from '../ui/ToneIcon.tsx';
import styles from './ReferenceView.module.css';
import { Sentence } from './Sentence.tsx';
import { Syntax } from './Syntax.tsx';
import { SECTIONS } from './sections.ts';

export function EntryPage({ entry }: { readonly entry: Entry }) {
  const { section, title, summary, syntax, since, grammars, facts, examples } = entry;
  return (
    <article className={styles.article}>
      <header>
        <p className={styles.trail}>
          <a href={hrefOf('reference')}>Reference</a> /{' '}
          <a href={hrefOf('reference', section)}>{SECTIONS[section].title}</a>
        </p>
        <h2>{SECTIONS[section].isCode ? <code>{title}</code> : title}</h2>
        <p className={styles.lead}>
          <Sentence text={summary} />
        </p>
      </header>
      {syntax && (
        <div className={styles.block}>
          <h3>Syntax</h3>
          <pre className={styles.syntax}>
            <Syntax text={syntax} linksRules={section !== 'functions' && section !== 'declared'} />
          </pre>
        </div>
      )}
      {examples.map((example) => (
        <ExampleBlock key={example.title} example={example} isOnOwnModel={section === 'declared'} />
      ))}
      <dl className={styles.facts}>
        {[...(since ? [['First version', `JPA ${since}`]] : []), ...facts].map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
        {grammars && <Grammars having={grammars} />}
      </dl>
    </article>
  );
}

function Grammars({ having }: { readonly having: readonly GrammarId[] }) {
  return (
    <>
      <dt>Grammars</dt>
      <dd>
        <ul className={styles.grammars}>
          {GRAMMAR_IDS.map((id) => (
            <li key={id} data-has={having.includes(id) || undefined}>
              {having.includes(id) ? (
                <Check size={12} role="img" aria-label="In" />
              ) : (
                <Minus size={12} role="img" aria-label="Not in" />
              )}
              {grammarName(id)}
            </li>
          ))}
        </ul>
      </dd>
    </>
  );
}

function ExampleBlock({ example, isOnOwnModel }: { readonly example: Example; readonly isOnOwnModel: boolean }) {
  const { title, grammar, spring } = example;
  // A wrong query and its cure stay on one line each, where the difference is easy to see.
  const query =
    title === 'Example'
      ? format(example.query, { grammar, spring, keywordCase: 'as-typed', width: 70 })
      : example.query;

  function open() {
    const model = isOnOwnModel ? {} : modelOf(SAMPLES.company);
    openWorkspace({ ...getWorkspace(), ...model, query, grammar, spring, parameters: {} });
    navigate('query');
    showPane('editor');
  }

  return (
    <figure className={styles.block} aria-label={title}>
      <figcaption>
        {title !== 'Example' && <ToneIcon tone={title === 'Wrong' ? 'error' : 'success'} />}
        <h3>{title}</h3>
        <span className={styles.faint}>{grammarName(grammar)}</span>
        <Button size="small" icon={SquareArrowOutUpRight} onPress={open}>
          Open in the editor
        </Button>
      </figcaption>
      <CodeBlock text={query} language="jpql" copy="the query" />
    </figure>
  );
}
