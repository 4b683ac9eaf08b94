import type { Problem } from '../problem.ts';
import type { Node, NodeKind } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { ROLES } from '../syntax/tree.ts';
import type { Binding } from './binding.ts';
import { RuleContext } from './rule.ts';
import { RULES } from './rules/index.ts';

type Handler = (node: Node, context: RuleContext) => void;

/** For each kind of node, the handlers of all rules and the roles to go on into. The names inside a path need no visit. */
const PLAN = new Map(
  (Object.keys(ROLES) as NodeKind[]).map((kind) => [
    kind,
    {
      handlers: RULES.flatMap((rule) => (rule[kind] as Handler | undefined) ?? []),
      roles: (ROLES[kind] as readonly string[]).filter((role) => role !== 'segments' && role !== 'alias'),
    },
  ]),
);

/** Runs every rule in one walk. */
export function checkRules(parsed: ParseResult, binding: Binding): Problem[] {
  const context = new RuleContext(parsed, binding);
  visit(parsed.root.body, context);
  return context.problems;
}

function visit(node: Node, context: RuleContext): void {
  const plan = PLAN.get(node.kind);
  if (!plan || context.isFull) return;
  for (const handler of plan.handlers) handler(node, context);
  context.ancestors.push(node);
  for (const role of plan.roles) {
    const slot = (node as unknown as Record<string, Node | Node[] | undefined>)[role];
    if (Array.isArray(slot)) for (const child of slot) visit(child, context);
    else if (slot) visit(slot, context);
  }
  context.ancestors.pop();
}
