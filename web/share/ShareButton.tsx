import { ChevronDown, CodeXml, Download, FileText, Link, SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { useRoute } from '../store/route.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { saveAsFile } from '../workspace/files.ts';
import { copy, showShareDialog, useShareDialog } from './outgoing.ts';
import styles from './Share.module.css';

const ShareDialog = lazy(() => import('./ShareDialog.tsx'));

export function ShareButton() {
  const form = useShareDialog((dialog) => dialog.form);
  const showsWorkspace = useRoute(({ view }) => view === 'query' || view === 'lab');
  return (
    <div className={styles.split}>
      <Button
        icon={Link}
        collapses
        tooltip={showsWorkspace ? 'Copy a link to this workspace' : 'Copy a link to this page'}
        onPress={() => copy('link')}
      >
        Share
      </Button>
      {showsWorkspace && <OtherWays />}
      <Suspense>{form && <ShareDialog form={form} />}</Suspense>
    </div>
  );
}

function OtherWays() {
  const trigger = (
    <IconButton variant="secondary" icon={ChevronDown} label="Other ways to send" className={styles.more} />
  );
  return (
    <Menu trigger={trigger} placement="bottom end">
      <MenuItem icon={FileText} description="For an issue or a chat" onAction={() => copy('markdown')}>
        Copy as Markdown
      </MenuItem>
      <MenuItem icon={CodeXml} description="A live demo for your documentation" onAction={() => copy('element')}>
        Copy as embed snippet
      </MenuItem>
      <MenuItem
        icon={SlidersHorizontal}
        description="Panes, theme, plain iframe"
        onAction={() => showShareDialog('element')}
      >
        Embed options…
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Download} shortcut="Mod+S" onAction={() => saveAsFile()}>
        Save as a file
      </MenuItem>
    </Menu>
  );
}
