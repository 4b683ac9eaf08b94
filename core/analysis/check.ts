import type { Problem } from '../problem.ts';
import type { Node, Path } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import type { Binding } from './binding.ts';
import { RuleContext } from './rule.ts';
import { RULES } from './rules/index.ts';

type Handler = (node: Node, context: RuleContext) => void;

const ON_RESOLVED = RULES.flatMap((rule) => rule.ResolvedPath ?? []);
const ON_UNRESOLVED = RULES.flatMap((rule) => rule.UnresolvedPath ?? []);
const HANDLERS = new Map<string, Handler>();
for (const [kind, handler] of RULES.flatMap((rule) => Object.entries(rule) as [string, Handler][])) {
  const earlier = HANDLERS.get(kind);
  HANDLERS.set(kind, earlier ? both(earlier, handler) : handler);
}

function both(first: Handler, second: Handler): Handler {
  return (node, context) => {
    first(node, context);
    second(node, context);
  };
}

/** Runs every rule in one walk. */
export function checkRules(parsed: ParseResult, binding: Binding): Problem[] {
  const context = new RuleContext(parsed, binding);
  visit(parsed.root.body, context);
  return context.problems;
}

function checkPath(path: Path, context: RuleContext): void {
  const reference = context.binding.referenceOf(path);
  if (reference.kind === 'unresolved' || (reference.kind === 'navigation' && !reference.complete))
    for (const handler of ON_UNRESOLVED) handler(path, reference, context);
  else for (const handler of ON_RESOLVED) handler(path, reference, context);
}

function visit(node: Node, context: RuleContext): void {
  if (context.isFull) return;
  const { kind } = node;
  if (kind === 'Path') {
    checkPath(node, context);
    if (!node.base) return;
  } else {
    const handler = HANDLERS.get(kind);
    if (handler) handler(node, context);
    if (kind === 'Literal' || kind === 'Parameter') return;
  }
  context.ancestors.push(node);
  // Every object in a node is a child or a list. Reading them with `for...in` is faster than `children`, and copies nothing.
  for (const role in node) {
    const slot: unknown = node[role as keyof Node];
    if (typeof slot !== 'object' || role === 'alias') continue;
    if (!Array.isArray(slot)) visit(slot as Node, context);
    else
      for (let index = 0; index < slot.length; index++)
        if (typeof slot[index] === 'object') visit(slot[index], context);
  }
  context.ancestors.pop();
}
