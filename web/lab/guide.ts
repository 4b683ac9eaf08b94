import { create } from 'zustand';
import { SAMPLES } from '../../core/samples/index.ts';
import { getWorkspace, modelOf, openWorkspace, workspaceStore } from '../store/workspace.ts';
import { run } from './run.ts';
import type { Scenario, Variant } from './scenarios/scenario.ts';
import { SCENARIOS } from './scenarios/scenarios.ts';

const BOOKSHOP_QUERY = 'SELECT c.name, c.credit\nFROM Customer c\nORDER BY c.name';

interface Guide {
  readonly scenario?: Scenario;
  readonly variant?: Variant;
}

/** A scenario's script brings its guide, also in a link or a file. The guide stays while the script is edited. */
function guideOf(script: string): Guide {
  const guides = SCENARIOS.flatMap((scenario) => scenario.variants.map((variant) => ({ scenario, variant })));
  return guides.find(({ variant }) => variant.script === script) ?? {};
}

export const useGuide = create<Guide>(() => guideOf(getWorkspace().script));

workspaceStore.subscribe((now, before) => {
  if (now.opened !== before.opened) useGuide.setState(guideOf(now.workspace.script), true);
});

/** It opens as a workspace of its own, so the user's script and model are kept. */
export function openVariant({ script }: Variant): void {
  openWorkspace({ ...modelOf(SAMPLES.bookshop), query: BOOKSHOP_QUERY, script });
  void run('first');
}

export function closeGuide(): void {
  useGuide.setState({}, true);
}
