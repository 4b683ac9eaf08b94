import { type RefObject, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';
import type { Span } from '../../core/problem.ts';
import styles from './CodeEditor.module.css';
import { EditorInstance } from './EditorInstance.ts';
import type { Monaco } from './extension.ts';
import type { CodeEditorProps } from './props.ts';

/** The selection of the plain editor, if it had the focus when Monaco took over. */
export type Handover = Span;

interface MonacoEditorProps extends CodeEditorProps {
  readonly monaco: Monaco;
  readonly handover: RefObject<Handover | undefined>;
}

export function MonacoEditor({ monaco, handover, ref, ...props }: MonacoEditorProps) {
  const container = useRef<HTMLDivElement>(null);
  const [firstProps] = useState(props);
  const [instance, setInstance] = useState<EditorInstance>();

  useLayoutEffect(() => {
    if (!container.current) return;
    const created = new EditorInstance(monaco, container.current, firstProps);
    if (handover.current) {
      created.select(handover.current);
      created.focus();
    }
    setInstance(created);
    return () => created.dispose();
  }, [monaco, handover, firstProps]);

  useLayoutEffect(() => instance?.update(props));
  useImperativeHandle(
    ref,
    () => ({
      focus: () => instance?.focus(),
      select: (span) => instance?.select(span),
      scrollTo: (span) => instance?.scrollTo(span),
      applyEdits: (edits) => instance?.applyEdits(edits),
    }),
    [instance],
  );

  return <div ref={container} className={styles.monaco} />;
}
