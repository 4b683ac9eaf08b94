import type { Problem } from '../problem.ts';
import type { Node, NodeKind, Path } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { ROLES } from '../syntax/tree.ts';
import type { Binding } from './binding.ts';
import { RuleContext } from './rule.ts';
import { RULES } from './rules/index.ts';

type Handler = (node: Node, context: RuleContext) => void;

const ON_RESOLVED = RULES.flatMap((rule) => rule.ResolvedPath ?? []);
const ON_UNRESOLVED = RULES.flatMap((rule) => rule.UnresolvedPath ?? []);
const HANDLERS: ReadonlyMap<NodeKind, readonly Handler[]> = new Map(
  (Object.keys(ROLES) as NodeKind[]).map((kind) => [
    kind,
    kind === 'Path' ? [] : RULES.flatMap((rule) => (rule[kind] as Handler | undefined) ?? []),
  ]),
);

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
  const { kind } = node;
  if (kind === 'Identifier' || context.isFull) return;
  if (kind === 'Path') checkPath(node, context);
  else for (const handler of HANDLERS.get(kind) as Handler[]) handler(node, context);
  if (kind === 'Literal' || (kind === 'Path' && !node.base)) return;
  context.ancestors.push(node);
  // Every object in a node is a child or a list. Reading them with `for...in` is faster than `children`, and copies nothing.
  for (const role in node) {
    const slot: unknown = node[role as keyof Node];
    if (typeof slot !== 'object') continue;
    if (!Array.isArray(slot)) visit(slot as Node, context);
    else for (const item of slot) if (typeof item === 'object') visit(item, context);
  }
  context.ancestors.pop();
}
