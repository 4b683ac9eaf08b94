import { create } from 'zustand';

export type ViewId = 'query' | 'lab' | 'learn' | 'reference';

export interface Route {
  /** As the address spells it, so perhaps no view's id. */
  readonly view: string;
  /** `['joins']` for `#/learn/joins`. */
  readonly path: readonly string[];
}

/** Routes live in the hash, so that the site works under any path of any static host. Any other hash is the query view. */
function routeOf(hash: string): Route {
  const [view = 'query', ...path] = /^#\/([^?]*)/.exec(hash)?.[1]?.split('/').filter(Boolean).map(decode) ?? [];
  return { view, path };
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export const useRoute = create<Route>(() => routeOf(location.hash));

function readAddress(): void {
  useRoute.setState(routeOf(location.hash));
}

export function hrefOf(view: ViewId, ...path: readonly string[]): string {
  return `#/${(view === 'query' ? path : [view, ...path]).map(encodeURIComponent).join('/')}`;
}

export function navigate(view: ViewId, ...path: readonly string[]): void {
  location.hash = hrefOf(view, ...path);
  readAddress();
}

/** Like `navigate`, but in place of the current entry of the browser's history. */
export function replaceRoute(view: ViewId, ...path: readonly string[]): void {
  history.replaceState(history.state, '', hrefOf(view, ...path));
  readAddress();
}

addEventListener('hashchange', readAddress);
