import { Check, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Popover as AriaPopover, type PopoverProps, Text } from 'react-aria-components';
import { Keys } from './Badge.tsx';
import { classes } from './classes.ts';
import styles from './Popover.module.css';

export function Popover({ className, ...props }: Omit<PopoverProps, 'className'> & { readonly className?: string }) {
  return <AriaPopover offset={4} containerPadding={8} className={classes(styles.popover, className)} {...props} />;
}

export interface ChoiceProps {
  readonly icon?: LucideIcon;
  readonly description?: ReactNode;
  readonly shortcut?: string;
  readonly children: ReactNode;
}

/** The inside of an item in a menu or a list box. */
export function Choice({ icon: Icon, description, shortcut, children }: ChoiceProps) {
  return (
    <>
      {Icon && <Icon size={15} className={styles.icon} aria-hidden />}
      <span className={styles.words}>
        <Text slot="label">{children}</Text>
        {description && (
          <Text slot="description" className={styles.description}>
            {description}
          </Text>
        )}
      </span>
      {shortcut && <Keys shortcut={shortcut} />}
      <Check size={14} className={styles.check} aria-hidden />
    </>
  );
}
