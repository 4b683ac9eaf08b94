import { findFunction } from '../grammar/grammars.ts';
import type { Span, TextEdit } from '../problem.ts';
import type { Literal, Node } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { tokensIn } from '../syntax/print.ts';
import { quoteString } from '../syntax/strings.ts';
import { children } from '../syntax/tree.ts';
import { checkIndex, jointAfter } from './lists.ts';
import type { Plan, Snapshot } from './plan.ts';
import { nodesOf, withValue } from './properties.ts';
import { rewrite } from './rewrite.ts';
import { keywordCaseAt } from './spacing.ts';

/** Sets what is no node: a flag such as NOT, an operator, a name or the value of a literal. */
export function setSetting({ parsed }: Snapshot, node: Node, property: string, value: unknown): Plan {
  const meant = asParsed(withValue(node, property, value), parsed);
  const leaf = leafText(parsed, meant);
  if (leaf !== undefined)
    return { node, property, meant, spellings: [[{ start: node.start, end: node.end, text: leaf }]] };
  if (meant.kind === 'Logical') {
    const joints = meant.operands.slice(1).map((_, index) => jointAfter(meant.operands, index));
    const operator = keywordCaseAt(parsed, node)(meant.operator);
    const edits = joints.map((joint) => operatorEdit(parsed, joint, operator));
    return { node, property, meant, spellings: [edits], loose: [node] };
  }
  const loose = node.kind === 'Infix' ? [node, ...children(node)] : [];
  return { node, property, meant, spellings: [rewrite(parsed, node, meant)], loose };
}

/** Sets the operator after the operand at `index`. A chain is worked out from the left, before and after. */
export function setOperator({ parsed }: Snapshot, node: Node, index: number, operator: string): Plan {
  if (!('operators' in node)) throw new TypeError(`${node.kind} has no list of operators.`);
  checkIndex(index, node.operators.length);
  const operands = nodesOf(node, 'operands');
  const [left, right] = [operands[index] as Node, operands[index + 1] as Node];
  const meant = withValue(node, 'operators', (node.operators as readonly string[]).with(index, operator));
  const edit = operatorEdit(parsed, jointAfter(operands, index), keywordCaseAt(parsed, node)(operator));
  const loose = [node, right, { start: node.start, end: left.end }, { start: node.start, end: right.end }];
  return { node, property: 'operators', meant, spellings: [[edit]], loose };
}

function operatorEdit(parsed: ParseResult, joint: Span, text: string): TextEdit {
  const typed = tokensIn(parsed, joint);
  const [first, last] = [typed[0], typed.at(-1)];
  return first && last ? { start: first.start, end: last.end, text } : { ...joint, text: ` ${text} ` };
}

/** The tree holds words in upper case, and tells aggregates from other calls by their name. */
function asParsed(node: Node, { grammar }: ParseResult): Node {
  if (node.kind === 'Literal' && node.type === 'boolean') return { ...node, value: node.value.toUpperCase() };
  if (node.kind !== 'FunctionCall' && node.kind !== 'Aggregate') return node;
  const name = node.name.trim().toUpperCase();
  return { ...node, name, kind: findFunction(grammar, name)?.aggregate ? 'Aggregate' : 'FunctionCall' };
}

/** A node without parts is written anew. */
function leafText(parsed: ParseResult, node: Node): string | undefined {
  const typed = parsed.text.slice(node.start, node.end);
  switch (node.kind) {
    case 'Identifier':
      return typed.startsWith('`') ? `\`${node.name}\`` : node.name;
    case 'TypeName':
      return node.name + (/\s*\(.*/s.exec(typed)?.[0] ?? '');
    case 'Parameter':
      return `${node.wildcardBefore ? '%' : ''}${/[:?]/.exec(typed)?.[0]}${node.name}${node.wildcardAfter ? '%' : ''}`;
    case 'Literal':
      return literalText(parsed, node);
    default:
      return undefined;
  }
}

function literalText(parsed: ParseResult, node: Literal): string {
  const { text } = parsed;
  const content = tokensIn(parsed, node).find(({ kind }) => kind === 'string' || kind === 'datetime');
  if (!content) return node.type === 'number' ? node.value : keywordCaseAt(parsed, node)(node.value);
  const written = content.kind === 'string' ? quoteString(node.value) : node.value;
  return text.slice(node.start, content.start) + written + text.slice(content.end, node.end);
}
