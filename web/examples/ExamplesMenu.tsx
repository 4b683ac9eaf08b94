import { BookOpen } from 'lucide-react';
import { getWorkspace, modelOf, openWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSection } from '../ui/Menu.tsx';
import type { Example } from './example.ts';
import { EXAMPLE_GROUPS, sampleFor, settingsOf } from './examples.ts';

export function ExamplesMenu() {
  const trigger = (
    <Button variant="quiet" icon={BookOpen} collapses>
      Examples
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {EXAMPLE_GROUPS.map(({ title, examples }) => (
        <MenuSection key={title} title={title}>
          {examples.map((example) => (
            <MenuItem key={example.title} description={example.description} onAction={() => openExample(example)}>
              {example.title}
            </MenuItem>
          ))}
        </MenuSection>
      ))}
    </Menu>
  );
}

/** As an opening rather than an edit, so that what it replaces is kept among the recent work. */
function openExample(example: Example): void {
  openWorkspace({ ...getWorkspace(), ...modelOf(sampleFor(example)), ...settingsOf(example) });
}
