import { type RefObject, useLayoutEffect, useState } from 'react';

const SPARE_ROWS = 6;

/** The rows of equal height that a scrolling element has in view, and a few more; `end` is exclusive. */
export function useVisibleRows(scroller: RefObject<HTMLElement | null>, count: number, rowHeight: number) {
  const [first, setFirst] = useState(0);
  const [capacity, setCapacity] = useState(0);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = () => {
      setFirst(Math.floor(element.scrollTop / rowHeight));
      setCapacity(Math.ceil(element.clientHeight / rowHeight));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, rowHeight]);

  const top = Math.min(first, count - capacity);
  return { start: Math.max(0, top - SPARE_ROWS), end: Math.min(count, top + capacity + SPARE_ROWS) };
}
