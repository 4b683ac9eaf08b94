import { Copy } from 'lucide-react';
import { memo } from 'react';
import { IconButton } from './Button.tsx';
import styles from './Code.module.css';
import { classes } from './classes.ts';
import { COLOURINGS, type CodeLanguage } from './colouring/languages.ts';
import { scan } from './colouring/scanner.ts';
import { copyText } from './transfer.ts';

/** Text past this many characters stays plain, since every coloured piece is an element. */
const MAX_COLOURED_LENGTH = 20_000;

interface CodeProps {
  readonly text: string;
  readonly language: CodeLanguage;
}

/** Coloured text, to put inside any element. */
export const Coloured = memo(function Coloured({ text, language }: CodeProps) {
  return (
    <>
      {scan(COLOURINGS[language], text.slice(0, MAX_COLOURED_LENGTH)).map(({ start, text, colour }) =>
        colour ? (
          <span key={start} className={styles[colour]}>
            {text}
          </span>
        ) : (
          text
        ),
      )}
      {text.slice(MAX_COLOURED_LENGTH)}
    </>
  );
});

export function InlineCode({ text, language }: { readonly text: string; readonly language?: CodeLanguage }) {
  return <code className={styles.inline}>{language ? <Coloured text={text} language={language} /> : text}</code>;
}

interface CodeBlockProps extends CodeProps {
  /** Adds a button that copies the text, and names what it copies: "SQL". */
  readonly copy?: string;
  /** Without the box around it, to fill a pane. */
  readonly plain?: boolean;
  readonly className?: string;
}

/** Read-only code. Long lines wrap. */
export function CodeBlock({ text, language, copy, plain, className }: CodeBlockProps) {
  return (
    <div className={classes(styles.block, !plain && styles.boxed, className)}>
      <pre>
        <Coloured text={text} language={language} />
      </pre>
      {copy && <IconButton icon={Copy} size="small" label={`Copy ${copy}`} onPress={() => copyText(text, copy)} />}
    </div>
  );
}
