import type { LucideIcon } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps, Link, type LinkProps } from 'react-aria-components';
import styles from './Button.module.css';
import { classes } from './classes.ts';
import { Tooltip } from './Tooltip.tsx';

interface Look {
  readonly variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  readonly size?: 'small' | 'medium';
  readonly icon?: LucideIcon;
  /** On a narrow screen only the icon shows, and the text stays the accessible name. */
  readonly collapses?: boolean;
  readonly className?: string;
  readonly children?: ReactNode;
}

interface ButtonProps extends Look, Omit<AriaButtonProps, keyof Look> {
  readonly ref?: Ref<HTMLButtonElement>;
  readonly tooltip?: string;
  /** Shown in the tooltip: `Mod+Enter`. */
  readonly shortcut?: string;
}

function lookOf<Props extends Look>(props: Props) {
  const { variant = 'secondary', size = 'medium', icon: Icon, collapses, className, children, ...rest } = props;
  return {
    ...rest,
    className: classes(styles.button, styles[variant], styles[size], collapses && styles.collapses, className),
    children: (
      <>
        {Icon && <Icon size={size === 'small' ? 14 : 15} aria-hidden />}
        {children !== undefined && <span className={styles.text}>{children}</span>}
      </>
    ),
  };
}

export function Button({ tooltip, shortcut, ...props }: ButtonProps) {
  const button = <AriaButton {...lookOf(props)} />;
  if (!tooltip) return button;
  return (
    <Tooltip text={tooltip} shortcut={shortcut}>
      {button}
    </Tooltip>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children' | 'collapses'> {
  readonly icon: LucideIcon;
  /** Both the accessible name and the tooltip. */
  readonly label: string;
}

export function IconButton({ label, className, ...props }: IconButtonProps) {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      tooltip={label}
      className={classes(styles.square, className)}
      {...props}
    />
  );
}

export function LinkButton(props: Look & Omit<LinkProps, keyof Look>) {
  return <Link {...lookOf(props)} />;
}
