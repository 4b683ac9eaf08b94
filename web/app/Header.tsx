import { Keyboard, Monitor, Moon, Sun } from 'lucide-react';
import { hrefOf } from '../store/route.ts';
import { chooseTheme, THEME_CHOICES, useTheme } from '../store/theme.ts';
import { IconButton } from '../ui/Button.tsx';
import { Logo } from '../ui/Logo.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import type { View } from './contributions.ts';
import styles from './Header.module.css';
import { SHORTCUTS_KEYS, showShortcuts } from './ShortcutList.tsx';
import { Slot } from './Slot.tsx';

const THEMES = {
  system: { label: 'System', icon: Monitor },
  light: { label: 'Light', icon: Sun },
  dark: { label: 'Dark', icon: Moon },
};

export function Header({ views, current }: { readonly views: readonly View[]; readonly current: string }) {
  return (
    <header className={styles.header}>
      <h1 className={styles.brand}>
        <Logo />
        <span className={styles.name}>
          JPQL <span>Playground</span>
        </span>
      </h1>
      <nav className={styles.views} aria-label="Views">
        {views.map(({ id, label, icon: Icon }) => (
          <a key={id} href={hrefOf(id)} aria-current={id === current ? 'page' : undefined}>
            <Icon size={15} aria-hidden />
            {label}
          </a>
        ))}
      </nav>
      {current === 'query' && (
        <div className={styles.settings}>
          <Slot name="queryHeader" />
        </div>
      )}
      <div className={styles.tools}>
        <Slot name="header" />
        <IconButton
          className={styles.shortcuts}
          icon={Keyboard}
          label="Keyboard shortcuts"
          shortcut={SHORTCUTS_KEYS}
          onPress={showShortcuts}
        />
        <ThemeMenu />
      </div>
    </header>
  );
}

function ThemeMenu() {
  const { choice, theme } = useTheme();
  return (
    <Menu
      trigger={<IconButton icon={THEMES[theme].icon} label="Theme" />}
      placement="bottom end"
      selectionMode="single"
      selectedKeys={[choice]}
    >
      {THEME_CHOICES.map((id) => (
        <MenuItem key={id} id={id} icon={THEMES[id].icon} onAction={() => chooseTheme(id)}>
          {THEMES[id].label}
        </MenuItem>
      ))}
    </Menu>
  );
}
