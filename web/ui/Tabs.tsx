import {
  Tab as AriaTab,
  TabList as AriaTabList,
  TabPanel as AriaTabPanel,
  Tabs as AriaTabs,
  type TabListProps,
  type TabPanelProps,
  type TabProps,
  type TabsProps,
} from 'react-aria-components';
import { classes } from './classes.ts';
import styles from './Tabs.module.css';

type Styled<Props> = Omit<Props, 'className'> & { readonly className?: string };

/** Fills its parent. The list may stand anywhere inside it, such as in a pane's heading. */
export function Tabs({ className, ...props }: Styled<TabsProps>) {
  return <AriaTabs className={classes(styles.tabs, className)} {...props} />;
}

interface ListProps<Item> extends Styled<TabListProps<Item>> {
  /** A bar of its own, whose tabs share its whole width: for a narrow screen. */
  readonly fills?: boolean;
}

export function TabList<Item extends object>({ className, fills, ...props }: ListProps<Item>) {
  return <AriaTabList className={classes(styles.list, fills && styles.fills, className)} {...props} />;
}

export function Tab({ className, ...props }: Styled<TabProps>) {
  return <AriaTab className={classes(styles.tab, className)} {...props} />;
}

export function TabPanel({ className, ...props }: Styled<TabPanelProps>) {
  return <AriaTabPanel className={classes(styles.panel, className)} {...props} />;
}
