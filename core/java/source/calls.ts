import type { JavaNode } from '../parser.ts';
import type { QueryCall, TypeDeclaration, Value } from './declarations.ts';
import { locate, partsOf } from './references.ts';
import { type LocalLookup, readValue } from './values.ts';

const QUERY_METHOD = /^create(Selection|Mutation|Native|NativeMutation|SQL)?Query$/;
const MENTIONS_QUERY_METHOD = /create\w*Query\s*\(/;

const VARIABLE_DECLARATIONS = [
  'variable_declarator',
  'formal_parameter',
  'enhanced_for_statement',
  'resource',
  'instanceof_expression',
  'lambda_expression',
];

/** The calls of `createQuery` and its kin in a member of a class, or in a statement of a snippet. */
export function readQueryCalls(member: JavaNode, scope: TypeDeclaration, source: string): QueryCall[] {
  if (!MENTIONS_QUERY_METHOD.test(source)) return [];
  const caller = member.childForFieldName('name')?.text;
  const local = localsOf(member, scope);
  return member.descendantsOfType('method_invocation').flatMap((call) => {
    const method = call.childForFieldName('name')?.text ?? '';
    const [first] = QUERY_METHOD.test(method) ? partsOf(call.childForFieldName('arguments')) : [];
    return first ? [{ caller, native: /Native|SQL/.test(method), argument: readValue(first, scope, 0, local) }] : [];
  });
}

/** A local variable has a known value only if its declaration gives it one and nothing assigns to it afterwards. */
function localsOf(member: JavaNode, scope: TypeDeclaration): LocalLookup {
  // The statements of a snippet share their variables.
  const body = scope.kind === 'file' && member.type !== 'method_declaration' ? member.tree.rootNode : member;
  const declarations = new Map<string, JavaNode[]>();
  for (const node of body.descendantsOfType(VARIABLE_DECLARATIONS)) {
    for (const name of namesOf(node)) declarations.set(name, [...(declarations.get(name) ?? []), node]);
  }
  const assigned = new Set(
    body.descendantsOfType(['assignment_expression', 'update_expression']).map((node) => node.firstNamedChild?.text),
  );
  const values = new Map<number, Value>();

  const lookup: LocalLookup = (use, depth) => {
    const name = use.text;
    const declaration = declarations.get(name)?.findLast((node) => isVisible(node, use));
    if (!declaration) return undefined;
    const initializer = declaration.type === 'variable_declarator' ? declaration.childForFieldName('value') : null;
    const value = initializer && (values.get(declaration.id) ?? readValue(initializer, scope, depth + 1, lookup));
    if (value) values.set(declaration.id, value);
    const type = declaration.childForFieldName('type') ?? declaration.parent?.childForFieldName('type');
    const isText = type?.text === 'String' || value?.kind === 'literal' || value?.kind === 'sum';
    const rest: Value = { kind: 'computed', ...locate(use, scope), textual: isText };
    if (!value || value.kind === 'computed') return value?.textual ? { ...rest, textual: true } : rest;
    return assigned.has(name) ? { kind: 'sum', ...locate(use, scope), items: [value, rest] } : value;
  };
  return lookup;
}

function namesOf(declaration: JavaNode): string[] {
  if (declaration.type === 'lambda_expression') {
    return declaration.childForFieldName('parameters')?.text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
  }
  return [declaration.childForFieldName('name')?.text ?? ''];
}

function isVisible(declaration: JavaNode, use: JavaNode): boolean {
  const encloses = declaration.type === 'lambda_expression' || declaration.type === 'enhanced_for_statement';
  const from = encloses ? declaration.startIndex : declaration.endIndex;
  const region = encloses ? declaration : (declaration.parent?.parent ?? use.tree.rootNode);
  return from <= use.startIndex && use.endIndex <= region.endIndex;
}
