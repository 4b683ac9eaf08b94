import { Copy, Download, ExternalLink } from 'lucide-react';
import { useEffect, useState } from 'react';
import { DEFAULT_PANES, DEMO_FILE, PANES, type PaneId, panesOf } from '../embed/settings.ts';
import { Button, LinkButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/Field.tsx';
import { Callout } from '../ui/States.tsx';
import { Checkbox, Segments } from '../ui/Toggle.tsx';
import { copyText } from '../ui/transfer.ts';
import { saveAsFile } from '../workspace/files.ts';
import { FORMS, type Form, showShareDialog, TOO_LARGE, textOf } from './outgoing.ts';
import styles from './Share.module.css';
import type { DemoLook } from './snippets.ts';

const FORM_OPTIONS = (Object.keys(FORMS) as Form[]).map((id) => ({ id, label: FORMS[id] }));

const NOTES: Record<Form, string> = {
  link: 'The workspace is in the link itself. Nothing is uploaded.',
  markdown: 'The code, with a link that opens it here.',
  element: 'One script tag serves all the demos on a page, and each fits its height to its content.',
  iframe: 'For sites that allow no scripts. The height is fixed.',
};

const THEMES = [
  { id: 'auto', label: 'Auto' },
  { id: 'light', label: 'Light' },
  { id: 'dark', label: 'Dark' },
];

export default function ShareDialog({ form }: { readonly form: Form }) {
  const [look, setLook] = useState<DemoLook>({});
  const [text, setText] = useState<string | undefined>('');
  useEffect(() => {
    let isCurrent = true;
    void textOf(form, look).then((text) => isCurrent && setText(text));
    return () => {
      isCurrent = false;
    };
  }, [form, look]);

  const isDemo = form === 'element' || form === 'iframe';
  const footer = (
    <>
      {isDemo && (
        <LinkButton variant="quiet" icon={ExternalLink} href={DEMO_FILE} target="_blank" className={styles.first}>
          See demos
        </LinkButton>
      )}
      <Button icon={Download} onPress={() => saveAsFile()}>
        Save as a file
      </Button>
      <Button variant="primary" icon={Copy} isDisabled={!text} onPress={() => text && copyText(text, FORMS[form])}>
        Copy
      </Button>
    </>
  );
  return (
    <Dialog title="Share or embed" onClose={() => showShareDialog(undefined)} footer={footer}>
      <div className={styles.line}>
        <Segments label="Form" options={FORM_OPTIONS} value={form} onChange={showShareDialog} />
      </div>
      {text === undefined ? (
        <Callout tone="warning" title={TOO_LARGE.title}>
          {TOO_LARGE.description}
        </Callout>
      ) : (
        <TextField
          label={FORMS[form]}
          labelPosition="hidden"
          description={NOTES[form]}
          code
          rows={9}
          isReadOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
      )}
      {isDemo && <LookFields look={look} onChange={(changes) => setLook({ ...look, ...changes })} />}
    </Dialog>
  );
}

function LookFields({ look, onChange }: { readonly look: DemoLook; readonly onChange: (changes: DemoLook) => void }) {
  const shown = panesOf(look);
  const toggle = (pane: PaneId) => {
    const ids = Object.keys(PANES) as PaneId[];
    const panes = ids.filter((id) => shown.includes(id) !== (id === pane)).join(',');
    onChange({ panes: panes === DEFAULT_PANES ? undefined : panes || 'none' });
  };
  return (
    <>
      <fieldset className={styles.line}>
        <legend>Panes</legend>
        {(Object.keys(PANES) as PaneId[]).map((id) => (
          <Checkbox key={id} isSelected={shown.includes(id)} onChange={() => toggle(id)}>
            {PANES[id]}
          </Checkbox>
        ))}
      </fieldset>
      <fieldset className={styles.line}>
        <legend>Look</legend>
        <Segments
          label="Theme of the demo"
          options={THEMES}
          value={look.theme ?? 'auto'}
          onChange={(theme) => onChange({ theme: theme === 'auto' ? undefined : theme })}
        />
        <Checkbox
          isSelected={look.readonly !== undefined}
          onChange={(is) => onChange({ readonly: is ? '' : undefined })}
        >
          Read-only
        </Checkbox>
      </fieldset>
    </>
  );
}
