import { useEffect, useRef, useState } from 'react';
import styles from './CodeEditor.module.css';
import type { Monaco } from './extension.ts';
import { loadMonaco, reportMissingHelp } from './loadMonaco.ts';
import { FONT, GUTTER, PADDING } from './look.ts';
import { type Handover, MonacoEditor } from './MonacoEditor.tsx';
import { PlainEditor } from './PlainEditor.tsx';
import type { CodeEditorProps } from './props.ts';

let loaded: Monaco | undefined;

/** Monaco, with a plain coloured text area standing in until it has loaded, or for good if it cannot. */
export function CodeEditor(props: CodeEditorProps) {
  const { lazy, lines, lineNumbers = true } = props;
  const [isWanted, setIsWanted] = useState(!lazy);
  const [monaco, setMonaco] = useState(lazy ? undefined : loaded);
  const handover = useRef<Handover>(undefined);

  useEffect(() => {
    if (!isWanted) return;
    loadMonaco().then((monaco) => {
      loaded = monaco;
      setMonaco(monaco);
    }, reportMissingHelp);
  }, [isWanted]);

  const heightOf = (count: number) => count * FONT.lineHeight + 2 * PADDING;
  const style = {
    font: `${FONT.size}px / ${FONT.lineHeight}px ${FONT.family}`,
    '--padding': `${PADDING}px`,
    '--numbers': `${lineNumbers ? GUTTER.characters : 0}ch`,
    '--gap': `${GUTTER.gap}px`,
    '--min-height': lines && `${heightOf(lines.min)}px`,
    '--max-height': lines && `${heightOf(lines.max)}px`,
  };
  return (
    <div className={lines ? styles.fits : styles.fills} style={style}>
      {monaco ? (
        <MonacoEditor monaco={monaco} handover={handover} {...props} />
      ) : (
        <PlainEditor handover={handover} onEdit={() => setIsWanted(isWanted || !props.readOnly)} {...props} />
      )}
    </div>
  );
}
