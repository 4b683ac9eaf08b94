import { ChevronDown, WandSparkles } from 'lucide-react';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSection, MenuSeparator } from '../ui/Menu.tsx';
import styles from './FormatButton.module.css';
import { FORMAT_KEYS, formatQuery, formatWith } from './formatting.ts';
import { KEYWORD_CASES, useFormatSettings } from './settings.ts';

export function FormatButton() {
  const { keywordCase, oneLine } = useFormatSettings();
  const trigger = <IconButton size="small" icon={ChevronDown} label="Layout options" className={styles.more} />;
  return (
    <div className={styles.pair}>
      <Button
        size="small"
        variant="quiet"
        icon={WandSparkles}
        tooltip="Lay out the query"
        shortcut={FORMAT_KEYS}
        onPress={formatQuery}
      >
        Format
      </Button>
      <Menu trigger={trigger} placement="bottom end">
        <MenuSection title="Lines" selectionMode="single" selectedKeys={[oneLine ? 'one' : 'many']}>
          <MenuItem id="many" onAction={() => formatWith({ oneLine: false })}>
            A clause per line
          </MenuItem>
          <MenuItem id="one" onAction={() => formatWith({ oneLine: true })}>
            All on one line
          </MenuItem>
        </MenuSection>
        <MenuSeparator />
        <MenuSection title="Keywords" selectionMode="single" selectedKeys={[keywordCase]}>
          {KEYWORD_CASES.map(({ id, label }) => (
            <MenuItem key={id} id={id} onAction={() => formatWith({ keywordCase: id })}>
              {label}
            </MenuItem>
          ))}
        </MenuSection>
      </Menu>
    </div>
  );
}
