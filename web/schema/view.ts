import { create } from 'zustand';
import type { Section } from '../../core/schema/catalog.ts';

/** What is open over the page. A form without a `name` adds something new. */
export type Overlay =
  | { readonly kind: 'type'; readonly section: Section; readonly name?: string }
  | { readonly kind: 'attribute' | 'constant'; readonly owner: string; readonly name?: string }
  | { readonly kind: 'function'; readonly name?: string }
  | { readonly kind: 'diagram' | 'json' };

export interface Target {
  readonly type: string;
  readonly member?: string;
}

interface Question {
  readonly label: string;
  readonly losses: readonly string[];
  readonly answer: (agrees: boolean) => void;
}

interface SchemaView {
  readonly filter: string;
  /** The types that the user has opened or closed in the form. */
  readonly toggled: ReadonlyMap<string, boolean>;
  /** A row that the form has yet to go to. */
  readonly target: Target | undefined;
  readonly overlay: Overlay | undefined;
  readonly question: Question | undefined;
}

export const useSchemaView = create<SchemaView>(() => ({
  filter: '',
  toggled: new Map(),
  target: undefined,
  overlay: undefined,
  question: undefined,
}));

export function openOverlay(overlay: Overlay): void {
  useSchemaView.setState({ overlay });
}

export function closeOverlay(): void {
  useSchemaView.setState({ overlay: undefined });
}

export function setExpanded(type: string, isExpanded: boolean): void {
  useSchemaView.setState(({ toggled }) => ({ toggled: new Map(toggled).set(type, isExpanded) }));
}

export function confirmLosses(label: string, losses: readonly string[]): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (agrees: boolean) => {
      useSchemaView.setState({ question: undefined });
      resolve(agrees);
    };
    useSchemaView.setState({ question: { label, losses, answer } });
  });
}

export function matchesFilter(name: string, filter: string): boolean {
  return name.toLowerCase().includes(filter.trim().toLowerCase());
}

/** Closes a dialog and goes to the row that it edited. The filter stays if it shows that row. */
export function returnTo(target: Target): void {
  const { filter } = useSchemaView.getState();
  const isShown = matchesFilter(target.type, filter) || matchesFilter(target.member ?? '', filter);
  useSchemaView.setState({ target, overlay: undefined, filter: isShown ? filter : '' });
}
