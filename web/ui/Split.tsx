import { Fragment, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { preferences } from './preferences.ts';
import styles from './Split.module.css';

interface SplitPart {
  /** Names the part, and the handle after it: "Resize Schema". */
  readonly label: string;
  /** Its share at first, such as `25%`. */
  readonly size?: string;
  /** In pixels. */
  readonly minSize?: number;
  readonly content: ReactNode;
}

interface SplitProps {
  /** The user's sizes are remembered under this name. */
  readonly id: string;
  readonly orientation?: 'horizontal' | 'vertical';
  readonly parts: readonly SplitPart[];
}

/** Panes side by side or stacked, with handles that resize them by pointer or keyboard. */
export function Split({ id, orientation = 'horizontal', parts }: SplitProps) {
  const panelIds = parts.map(({ label }) => `${id}-${label.toLowerCase().replaceAll(' ', '-')}`);
  const layout = useDefaultLayout({ id, panelIds, storage: preferences, onlySaveAfterUserInteractions: true });
  return (
    <Group orientation={orientation} defaultLayout={layout.defaultLayout} onLayoutChanged={layout.onLayoutChanged}>
      {parts.map(({ label, size, minSize = 72, content }, index) => (
        <Fragment key={label}>
          <Panel id={panelIds[index]} defaultSize={size} minSize={minSize} className={styles.part}>
            {content}
          </Panel>
          {index < parts.length - 1 && <Separator className={styles.handle} aria-label={`Resize ${label}`} />}
        </Fragment>
      ))}
    </Group>
  );
}
