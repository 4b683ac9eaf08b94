import { Copy } from 'lucide-react';
import { type JavaForm, queryToJava } from '../../core/java/clipboard/copy.ts';
import { getWorkspace, useWorkspace } from '../store/workspace.ts';
import { IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { copyText } from '../ui/transfer.ts';

const FORMS: readonly { form: JavaForm; label: string; description: string }[] = [
  { form: 'string', label: 'Java string', description: 'Lines joined with +' },
  { form: 'textBlock', label: 'Text block', description: 'For Java 15 and later' },
  { form: 'annotation', label: '@Query', description: 'For a Spring Data repository' },
];

export function CopyAsMenu() {
  const isBlank = useWorkspace(({ query }) => query.trim() === '');
  return (
    <Menu
      placement="bottom end"
      trigger={<IconButton size="small" icon={Copy} label="Copy as Java" isDisabled={isBlank} />}
    >
      {FORMS.map(({ form, label, description }) => (
        <MenuItem
          key={form}
          description={description}
          onAction={() => copyText(queryToJava(getWorkspace().query, form), label)}
        >
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
