import { isObject } from '../../workspace/format/read.ts';
import { AWAITS_SETTINGS, type FrameMessage } from '../messages.ts';
import type { DemoSettings } from '../settings.ts';

type Listener = (settings: DemoSettings, failure?: string) => void;

/** Whether an element made this frame, and fits it to its content. A plain iframe neither sends nor hears messages. */
export const isInElement = location.hash === AWAITS_SETTINGS && parent !== window;

/** Neither message tells anything of the reader, so any parent may have them. */
function post(message: FrameMessage): void {
  parent.postMessage(message, '*');
}

/** Tells the settings, now and whenever they change. */
export function followSettings(listener: Listener): void {
  if (isInElement) {
    addEventListener('message', ({ source, data }: MessageEvent<unknown>) => {
      if (source !== parent || !isObject(data) || data.type !== 'jpql-playground:settings') return;
      listener(textsOf(data.settings), typeof data.failure === 'string' ? data.failure : undefined);
    });
    post({ type: 'jpql-playground:ready' });
    return;
  }
  const readAddress = () =>
    listener(Object.fromEntries(new URLSearchParams(`${location.search}&${location.hash.slice(1)}`)));
  addEventListener('hashchange', readAddress);
  readAddress();
}

function textsOf(settings: unknown): DemoSettings {
  const entries = isObject(settings) ? Object.entries(settings) : [];
  return Object.fromEntries(entries.filter(([, value]) => typeof value === 'string'));
}

export function reportHeightOf(element: HTMLElement): void {
  const report = () =>
    post({ type: 'jpql-playground:height', height: Math.ceil(element.getBoundingClientRect().height) });
  new ResizeObserver(report).observe(element);
}
