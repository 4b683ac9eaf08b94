import type { ReactNode } from 'react';
import { Tooltip as AriaTooltip, TooltipTrigger } from 'react-aria-components';
import { Keys } from './Badge.tsx';
import styles from './Popover.module.css';

interface TooltipProps {
  readonly text: ReactNode;
  readonly shortcut?: string;
  /** A button, a link, or anything inside react-aria's `Focusable`. */
  readonly children: ReactNode;
}

export function Tooltip({ text, shortcut, children }: TooltipProps) {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {children}
      <AriaTooltip className={styles.tooltip} offset={6} placement="bottom">
        {text}
        {shortcut && <Keys shortcut={shortcut} />}
      </AriaTooltip>
    </TooltipTrigger>
  );
}
