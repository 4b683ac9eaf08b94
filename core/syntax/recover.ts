import type { Problem } from '../problem.ts';
import type { ErrorNode } from './nodes.ts';
import type { Fault } from './parser/parser.ts';
import type { Attempt } from './parser/run.ts';
import type { Repair } from './repair.ts';
import { repairsNear } from './slips.ts';
import type { Token } from './token.ts';

/**
 * The parser recovers by itself from a part that is absent. A misspelt, doubled or forgotten token derails it further,
 * and only the text that follows shows what was meant. So such slips are guessed at, and the text is parsed again.
 */
export interface Recovered {
  readonly attempt: Attempt;
  readonly problems: Problem[];
  /** The tokens that a repair took out. */
  readonly removed: ErrorNode[];
}

/** How many tokens may be parsed again in all, which keeps a keystroke cheap in a long query. */
const TOKEN_BUDGET = 120_000;
const MOST_FAULTS_TRIED = 6;

export function recover(
  first: Attempt,
  parseAgain: (tokens: readonly Token[]) => Attempt,
  costOf: (attempt: Attempt) => number,
): Recovered {
  const repairs: { problem: Problem; removed: boolean }[] = [];
  let attempt = first;
  let budget = TOKEN_BUDGET;
  let position = -1;

  function bestRepair(fault: Fault): { repair: Repair; attempt: Attempt } | undefined {
    const { text, tokens, faults } = attempt.parser;
    const cost = costOf(attempt);
    let best: { repair: Repair; attempt: Attempt; cost: number } | undefined;
    for (const repair of repairsNear(text, tokens, fault.index)) {
      budget -= tokens.length;
      if (budget < 0) break;
      const repaired = parseAgain(tokens.toSpliced(repair.index, repair.count, ...repair.tokens));
      if (repaired.parser.faults.length >= faults.length) continue;
      // A guess that makes the rest stray hides its faults, and mends none.
      if (!repair.evident && unreadLength(repaired) > unreadLength(attempt)) continue;
      // The repair is a problem too. On a tie it wins where it explains more than the parser could.
      const repairedCost = costOf(repaired) + 1 + (repair.evident || isUnexplained(fault, tokens) ? 0 : 0.5);
      if ((repairedCost > cost && !repair.evident) || (best && repairedCost >= best.cost)) continue;
      best = { repair, attempt: repaired, cost: repairedCost };
      if (repairedCost === 1 || repair.problem.code === 'foreign-syntax') break;
    }
    return best;
  }

  for (let tried = 0; tried < MOST_FAULTS_TRIED; tried++) {
    const fault = attempt.parser.faults.find(({ problem }) => problem.start > position);
    if (!fault) break;
    position = fault.problem.start;
    const best = bestRepair(fault);
    if (!best) continue;
    attempt = best.attempt;
    repairs.push({ problem: best.repair.problem, removed: best.repair.tokens.length === 0 });
  }
  return {
    attempt,
    problems: repairs.map(({ problem }) => problem),
    removed: repairs
      .filter(({ removed }) => removed)
      .map(({ problem: { start, end } }) => ({ kind: 'Error', start, end })),
  };
}

function unreadLength({ parser }: Attempt): number {
  return parser.skipped.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** Stray text says little, unless it is one word, which could be made to fit in too many ways. */
function isUnexplained({ problem, index }: Fault, tokens: readonly Token[]): boolean {
  const token = tokens[index];
  return problem.code === 'unexpected-text' && !(token?.kind === 'word' && token.end === problem.end);
}
