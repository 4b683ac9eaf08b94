import { Download, ExternalLink, Play, RotateCcw, Square } from 'lucide-react';
import { useEffect, useState } from 'react';
import { RUN_KEYS } from '../../results/RunButtons.tsx';
import { runNow, stop } from '../../results/runner.ts';
import { useResults } from '../../results/store.ts';
import { linkOf } from '../../share/snippets.ts';
import { openWorkspace, useWorkspace, type Workspace } from '../../store/workspace.ts';
import { Button, IconButton, LinkButton } from '../../ui/Button.tsx';
import { isShortcut } from '../../ui/keys.ts';
import { Logo } from '../../ui/Logo.tsx';
import { download } from '../../ui/transfer.ts';
import { fileNameOf } from '../../workspace/format/fileName.ts';
import { pack } from '../../workspace/format/link.ts';
import { summaryOf } from '../../workspace/summary.ts';
import styles from './Frame.module.css';
import type { Demo } from './readDemo.ts';

const SITE = new URL('.', location.href).href;

export function Toolbar({ demo }: { readonly demo: Demo }) {
  const workspace = useWorkspace((all) => all);
  const hasChangedData = useResults(({ changedData }) => changedData !== undefined);
  const canRun = demo.panes.includes('results') && workspace.schema !== undefined;
  const isChanged =
    hasChangedData ||
    (['query', 'grammar', 'spring', 'parameters'] as const).some((part) => workspace[part] !== demo.workspace[part]);
  return (
    <div className={styles.toolbar}>
      <Logo size={16} />
      <span className={styles.caption}>{summaryOf(workspace).detail}</span>
      {isChanged && (
        <IconButton size="small" icon={RotateCcw} label="Reset" onPress={() => openWorkspace(demo.workspace)} />
      )}
      <WayOut workspace={workspace} />
      {canRun && <RunButton />}
    </div>
  );
}

/** A real link, with the reader's edits in it. */
function WayOut({ workspace }: { readonly workspace: Workspace }) {
  const [href, setHref] = useState<string | undefined>(SITE);
  useEffect(() => {
    let isCurrent = true;
    void pack(workspace).then((packed) => isCurrent && setHref(packed && linkOf(SITE, packed)));
    return () => {
      isCurrent = false;
    };
  }, [workspace]);
  const look = { size: 'small', variant: 'quiet' } as const;
  if (href) {
    return (
      <LinkButton
        {...look}
        icon={ExternalLink}
        href={href}
        target="_blank"
        rel="noopener"
        aria-label="Open in playground"
      >
        <span>
          Open<span className={styles.whereRoomy}> in playground</span>
        </span>
      </LinkButton>
    );
  }
  const save = async () => {
    const { printWorkspace } = await import('../../workspace/format/file.ts');
    download(fileNameOf('demo'), printWorkspace(workspace), 'application/json');
  };
  return (
    <>
      <IconButton
        {...look}
        icon={Download}
        label="Too large for a link: save it to open in the playground"
        onPress={save}
      />
      <LinkButton {...look} icon={ExternalLink} href={SITE} target="_blank" rel="noopener">
        Playground
      </LinkButton>
    </>
  );
}

function RunButton() {
  const isSlow = useResults(({ activity }) => activity === 'slow');
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      if (!isShortcut(event, RUN_KEYS)) return;
      event.preventDefault();
      event.stopPropagation();
      runNow();
    };
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, []);
  return (
    <Button
      size="small"
      variant={isSlow ? 'danger' : 'primary'}
      icon={isSlow ? Square : Play}
      onPress={isSlow ? stop : runNow}
    >
      {isSlow ? 'Stop' : 'Run'}
    </Button>
  );
}
