import { type RefObject, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import { applyEdits } from '../../core/problem.ts';
import { Coloured } from '../ui/Code.tsx';
import styles from './CodeEditor.module.css';
import type { Handover } from './MonacoEditor.tsx';
import type { CodeEditorProps } from './props.ts';
import { Underlay } from './Underlay.tsx';

/** More than a screen holds: Monaco numbers the rest. */
const NUMBERED_LINES = 200;

interface PlainEditorProps extends CodeEditorProps {
  readonly handover: RefObject<Handover | undefined>;
  /** A click or a change. Focus alone is not one, since tabbing through a page passes every editor on it. */
  readonly onEdit: () => void;
}

/** A text area with invisible text, laid over the same text in colour. */
export function PlainEditor({ handover, onEdit, ref, ...props }: PlainEditorProps) {
  const { label, language, value, onChange, onCursor, placeholder, readOnly, lineNumbers = true } = props;
  const input = useRef<HTMLTextAreaElement>(null);

  useImperativeHandle(ref, () => ({
    focus: () => input.current?.focus(),
    select: ({ start, end }) => input.current?.setSelectionRange(start, end),
    scrollTo() {},
    applyEdits: (edits) => onChange?.(applyEdits(value, edits)),
  }));

  useLayoutEffect(() => {
    const area = input.current;
    if (!area) return;
    return () => {
      const hasFocus = document.activeElement === area;
      handover.current = hasFocus ? { start: area.selectionStart, end: area.selectionEnd } : undefined;
    };
  }, [handover]);

  return (
    <div className={styles.plain}>
      <div className={styles.sheet}>
        {lineNumbers && (
          <div className={styles.numbers} aria-hidden>
            {value.split('\n', NUMBERED_LINES).map((line, index) => (
              <div key={index} data-line={line} />
            ))}
          </div>
        )}
        <Underlay text={value} spans={props.marks} className={styles.marks} />
        <Underlay text={value} spans={props.problems} className={styles.squiggles} />
        <pre aria-hidden>
          <Coloured text={`${value}\n`} language={language} />
        </pre>
        <textarea
          ref={input}
          aria-label={label}
          value={value}
          placeholder={placeholder}
          readOnly={readOnly}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          onClick={onEdit}
          onInput={onEdit}
          onChange={({ target }) => onChange?.(target.value)}
          onSelect={({ currentTarget: area }) => onCursor?.({ start: area.selectionStart, end: area.selectionEnd })}
        />
      </div>
    </div>
  );
}
