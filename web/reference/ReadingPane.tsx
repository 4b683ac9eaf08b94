import { type ReactNode, useEffect, useRef } from 'react';

interface ReadingPaneProps {
  readonly label: string;
  /** Tells one page from the next. */
  readonly address: string;
  readonly className: string | undefined;
  readonly children: ReactNode;
}

/** Shows each page from its top. A link that was followed goes with its page, so the new page takes the focus. */
export function ReadingPane({ label, address, className, children }: ReadingPaneProps) {
  const pane = useRef<HTMLElement>(null);
  const shown = useRef(address);
  useEffect(() => {
    if (shown.current !== address && document.activeElement === document.body) pane.current?.focus();
    shown.current = address;
  }, [address]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section key={address} ref={pane} className={className} aria-label={label} tabIndex={0} data-pane>
      {children}
    </section>
  );
}
