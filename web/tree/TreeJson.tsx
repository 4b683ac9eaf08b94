import { Copy } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { IconButton } from '../ui/Button.tsx';
import { Coloured } from '../ui/Code.tsx';
import { messageOf } from '../ui/messageOf.ts';
import { ErrorState, LoadingState } from '../ui/States.tsx';
import { copyText } from '../ui/transfer.ts';
import { useVisibleRows } from '../ui/useVisibleRows.ts';
import { languageService } from '../workers/client.ts';
import type { Analysis } from '../workers/protocol.ts';
import styles from './TreePane.module.css';

const LINE_HEIGHT = 18;

const service = languageService<typeof import('./service.ts')>('tree');

/** The tree of the workspace's query, as the library gives it. */
export function TreeJson({ analysis }: { readonly analysis: Analysis }) {
  const [answer, setAnswer] = useState<{ readonly json?: string; readonly failure?: string }>({});
  useEffect(() => {
    let isWanted = true;
    service()
      .treeAsJson(analysis.text)
      .then(
        (json) => isWanted && setAnswer({ json }),
        (error) => isWanted && setAnswer({ failure: messageOf(error) }),
      );
    return () => {
      isWanted = false;
    };
  }, [analysis]);

  if (answer.failure) return <ErrorState title="The tree cannot be shown as JSON">{answer.failure}</ErrorState>;
  return answer.json === undefined ? <LoadingState /> : <JsonLines json={answer.json} />;
}

function JsonLines({ json }: { readonly json: string }) {
  const lines = useMemo(() => json.split('\n'), [json]);
  const scroller = useRef<HTMLElement>(null);
  const { start, end } = useVisibleRows(scroller, lines.length, LINE_HEIGHT);
  const style = { height: lines.length * LINE_HEIGHT, paddingTop: start * LINE_HEIGHT, lineHeight: `${LINE_HEIGHT}px` };
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <figure ref={scroller} className={styles.json} aria-label="The tree as JSON" tabIndex={0}>
        <pre style={style}>
          <Coloured language="json" text={lines.slice(start, end).join('\n')} />
        </pre>
      </figure>
      <IconButton
        className={styles.copy}
        variant="secondary"
        size="small"
        icon={Copy}
        label="Copy JSON"
        onPress={() => copyText(json, 'JSON')}
      />
    </>
  );
}
