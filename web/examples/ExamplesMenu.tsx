import { Lightbulb } from 'lucide-react';
import { useState } from 'react';
import { Menu, MenuTrigger } from 'react-aria-components';
import { getWorkspace, modelOf, openWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { MenuItem, MenuSection } from '../ui/Menu.tsx';
import { Popover } from '../ui/Popover.tsx';
import styles from './ExamplesMenu.module.css';
import type { Example } from './example.ts';
import { EXAMPLE_GROUPS, EXAMPLES, sampleFor, settingsOf } from './examples.ts';

export function ExamplesMenu() {
  return (
    <MenuTrigger>
      <Button variant="quiet" icon={Lightbulb} collapses>
        Examples
      </Button>
      <Popover placement="bottom" className={styles.popover}>
        <Catalogue />
      </Popover>
    </MenuTrigger>
  );
}

/** Where there is room, all titles are in view at once, and the description of the one pointed at shows under them. */
function Catalogue() {
  const [pointed, setPointed] = useState<Example>();
  return (
    <>
      <div className={styles.scroller}>
        <Menu className={styles.menu}>
          {EXAMPLE_GROUPS.map(({ title, examples }) => (
            <MenuSection key={title} title={title}>
              {examples.map((example) => (
                <MenuItem
                  key={example.title}
                  description={example.description}
                  onFocus={() => setPointed(example)}
                  onAction={() => openExample(example)}
                >
                  {example.title}
                </MenuItem>
              ))}
            </MenuSection>
          ))}
        </Menu>
      </div>
      <p className={styles.description} aria-hidden>
        {pointed?.description ?? `${EXAMPLES.length} queries on the sample models. Opening one keeps your own work.`}
      </p>
    </>
  );
}

/** As an opening rather than an edit, so that what it replaces is kept among the recent work. */
function openExample(example: Example): void {
  openWorkspace({ ...getWorkspace(), ...modelOf(sampleFor(example)), ...settingsOf(example) });
}
