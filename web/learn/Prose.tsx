import { memo } from 'react';
import Markdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { CodeBlock, InlineCode } from '../ui/Code.tsx';
import { Example } from './Example.tsx';
import styles from './LessonPage.module.css';

const COMPONENTS: Components = {
  // The lesson's own title is the h2.
  h2: ({ children }) => <h3>{children}</h3>,
  pre: ({ children }) => children,
  code({ children, className }) {
    const text = String(children).trimEnd();
    if (!className) return <InlineCode text={text} />;
    return className === 'language-jpql' ? <Example query={text} /> : <CodeBlock text={text} language="java" />;
  },
};

/** A lesson's Markdown. A `jpql` block can be run. */
export const Prose = memo(function Prose({ text }: { readonly text: string }) {
  return (
    <div className={styles.prose}>
      <Markdown components={COMPONENTS} remarkPlugins={[remarkGfm]}>
        {text}
      </Markdown>
    </div>
  );
});
