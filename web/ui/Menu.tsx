import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuSection as AriaMenuSection,
  Header,
  type MenuItemProps,
  type MenuProps,
  type MenuSectionProps,
  MenuTrigger,
  type PopoverProps,
  Separator,
} from 'react-aria-components';
import styles from './Popover.module.css';
import { Choice, type ChoiceProps, Popover } from './Popover.tsx';

interface Props<Item> extends MenuProps<Item> {
  /** The button that opens the menu. */
  readonly trigger: ReactNode;
  readonly placement?: PopoverProps['placement'];
  readonly onOpenChange?: (isOpen: boolean) => void;
}

export function Menu<Item extends object>({ trigger, placement, onOpenChange, ...props }: Props<Item>) {
  return (
    <MenuTrigger onOpenChange={onOpenChange}>
      {trigger}
      <Popover placement={placement ?? 'bottom start'}>
        <AriaMenu className={styles.list} {...props} />
      </Popover>
    </MenuTrigger>
  );
}

export function MenuItem(props: ChoiceProps & Omit<MenuItemProps, 'children'>) {
  const { icon, description, shortcut, children, ...item } = props;
  return (
    <AriaMenuItem className={styles.item} textValue={typeof children === 'string' ? children : undefined} {...item}>
      <Choice {...{ icon, description, shortcut }}>{children}</Choice>
    </AriaMenuItem>
  );
}

interface SectionProps extends Omit<MenuSectionProps<object>, 'children'> {
  readonly title: string;
  readonly children: ReactNode;
}

export function MenuSection({ title, children, ...props }: SectionProps) {
  return (
    <AriaMenuSection {...props}>
      <Header className={styles.heading}>{title}</Header>
      {children}
    </AriaMenuSection>
  );
}

export function MenuSeparator() {
  return <Separator className={styles.separator} />;
}
