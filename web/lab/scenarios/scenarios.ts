import { CONCURRENCY_SCENARIOS } from './concurrency.ts';
import { COST_SCENARIOS } from './cost.ts';
import type { Scenario } from './scenario.ts';
import { STATE_SCENARIOS } from './state.ts';
import { WRITING_SCENARIOS } from './writing.ts';

export const SCENARIO_GROUPS = [
  { title: 'Managed and detached', scenarios: STATE_SCENARIOS },
  { title: 'What a flush writes', scenarios: WRITING_SCENARIOS },
  { title: 'What it costs', scenarios: COST_SCENARIOS },
  { title: 'Two at once', scenarios: CONCURRENCY_SCENARIOS },
];

export const SCENARIOS: readonly Scenario[] = SCENARIO_GROUPS.flatMap(({ scenarios }) => scenarios);
