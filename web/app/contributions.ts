import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Problem } from '../../core/problem.ts';
import type { MonacoExtension, QueryEditorExtension } from '../editor/extension.ts';
import type { ViewId } from '../store/route.ts';
import type { SelectedNode } from '../tree/outline.ts';

interface Ordered {
  /** Lower comes first. Default: 50. */
  readonly order?: number;
}

/** Something shown in a slot. The component may be `lazy`, and an error in it stays in it. */
export interface Item<Props = object> extends Ordered {
  /** Names it when it fails, and is unique in its slot. */
  readonly label: string;
  readonly Component: ComponentType<Props>;
}

export interface View extends Item {
  readonly id: ViewId;
  readonly icon: LucideIcon;
}

export interface PaneTab extends Item {
  readonly id: string;
  /** Shown after the label, such as a count. */
  readonly Badge?: ComponentType;
  /** Shown in the pane's bar while the tab is selected. */
  readonly Actions?: ComponentType;
  /** A hook, for a tab that is not always there. */
  readonly useIsShown?: () => boolean;
}

interface Shortcut extends Ordered {
  /** `Mod+Enter`, where Mod is Ctrl or ⌘. */
  readonly keys: string;
  readonly label: string;
  /** The heading that it is listed under. */
  readonly group: string;
  /** Without it the shortcut is only listed, for keys that the editor or a pane handles itself. */
  readonly run?: () => void;
  /** The view that it works in. Default: all. */
  readonly view?: ViewId;
}

export interface Hook extends Ordered {
  readonly run: () => void | Promise<void>;
}

export interface Loaded<Extension> extends Ordered {
  readonly load: () => Promise<{ readonly default: Extension }>;
}

interface Slots {
  /** Whole views, with a link in the header. */
  views: View;
  /** In the header of the query view, before the grammar. */
  queryHeader: Item;
  /** At the end of the header, in every view. */
  header: Item;
  /** In the bar of the query editor. */
  editorToolbar: Item;
  /** Under the query editor. */
  editorStrip: Item;
  /** Renders its own `Pane`, with the `schemaActions` slot in it. */
  schemaPane: Item;
  schemaActions: Item;
  /** Renders its own `Pane`. */
  resultsPane: Item;
  treeTabs: PaneTab;
  problemsTabs: PaneTab;
  /** Under the syntax tree. `text` is the query that the node's offsets refer to. */
  nodePanel: Item<{ readonly node: SelectedNode; readonly text: string }>;
  /** At the end of each problem's row. */
  problemExtras: Item<{ readonly problem: Problem }>;
  /** After each problem's own fixes. */
  problemFixes: Item<{ readonly problem: Problem }>;
  /** Always rendered, in every view: drop targets and dialogs. */
  overlays: Item;
  shortcuts: Shortcut;
  /** Awaited in order before the first paint. */
  beforePaint: Hook;
  /** Run once the editor is usable: background work that must not compete with it. */
  whenReady: Hook;
  /** Run once, when Monaco has loaded: providers for a language. */
  monaco: Loaded<MonacoExtension>;
  /** Run for the workspace's query editor. */
  queryEditor: Loaded<QueryEditorExtension>;
}

/** What a folder's `feature.ts` exports as its default: all that it adds to the page. */
export type Feature = { readonly [Name in keyof Slots]?: readonly Slots[Name][] };

export type SlotName = keyof Slots;
export type Contribution<Name extends SlotName> = Slots[Name];

const DEFAULT_ORDER = 50;

let installed: readonly Feature[] = [];

/** An entry point calls this once, before it renders. */
export function installFeatures(features: readonly Feature[]): void {
  installed = features;
}

export function contributions<Name extends SlotName>(name: Name): Slots[Name][] {
  return installed
    .flatMap((feature): readonly Slots[Name][] => feature[name] ?? [])
    .sort((a, b) => (a.order ?? DEFAULT_ORDER) - (b.order ?? DEFAULT_ORDER));
}
