import type { JavaNode } from '../parser.ts';
import { readLiteral } from '../strings.ts';
import type { Annotation, SourceFile, TypeDeclaration, Value } from './declarations.ts';
import { dottedName, locate, MAX_NESTING, partsOf, readType, sourceOf } from './references.ts';

/** Gives the value of a local variable, or nothing if the name is not that of one. */
export type LocalLookup = (name: JavaNode, depth: number) => Value | undefined;

const KNOWN_ANNOTATIONS = new RegExp(
  `^(${[
    '(jakarta|javax)\\.persistence',
    // Hibernate's namesakes of these standard annotations mean something else.
    'org\\.hibernate\\.annotations(?!\\.(Entity|Table|OrderBy)$)',
    'org\\.eclipse\\.persistence\\.annotations',
    'org\\.springframework\\.data\\.jpa\\.repository',
    'lombok',
  ].join('|')})\\.`,
);

/** Spring Data's modules for other stores have a `@Query` too. */
const OTHER_STORE = /^org\.springframework\.data\.(?!jpa)\w+\.(repository|annotations)\b/;

const STRING_METHODS = /^(toString|format|formatted|concat|join|replace|replaceAll|replaceFirst|trim|strip)$/;

export function isAnnotation(node: JavaNode): boolean {
  const { type } = node;
  return type === 'annotation' || type === 'marker_annotation';
}

export function readAnnotation(node: JavaNode, scope: TypeDeclaration, depth = 0): Annotation {
  const written = node.childForFieldName('name');
  const name = annotationName(written ? dottedName(sourceOf(written, scope)) : '', scope.file);
  const values = new Map<string, Value>();
  for (const argument of name.includes('.') ? [] : partsOf(node.childForFieldName('arguments'))) {
    const key = argument.type === 'element_value_pair' ? argument.childForFieldName('key') : null;
    const value = key ? argument.childForFieldName('value') : argument;
    if (value) values.set(key ? sourceOf(key, scope) : 'value', readValue(value, scope, depth + 1));
  }
  return { kind: 'annotation', ...locate(node, scope), name, values };
}

function annotationName(written: string, file: SourceFile): string {
  const otherStore = written === 'Query' && file.wildcards.find((wildcard) => OTHER_STORE.test(wildcard));
  const qualified = file.imports.get(written) ?? (otherStore ? `${otherStore}.Query` : written);
  return KNOWN_ANNOTATIONS.test(qualified) ? qualified.slice(qualified.lastIndexOf('.') + 1) : qualified;
}

export function readValue(node: JavaNode, scope: TypeDeclaration, depth = 0, local?: LocalLookup): Value {
  const at = locate(node, scope);
  const computed = { kind: 'computed', ...at, textual: false } as const;
  const literal = (value: string | number | boolean | undefined): Value =>
    value === undefined || Number.isNaN(value) ? computed : { kind: 'literal', ...at, value };
  const inner = (child: JavaNode | null | undefined) => (child ? readValue(child, scope, depth + 1, local) : computed);
  if (depth > MAX_NESTING) return computed;
  switch (node.type) {
    case 'string_literal':
    case 'character_literal':
      return literal(readLiteral(node.text, 0)?.value);
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
      return literal(Number(node.text.replace(/[_lL]/g, '')));
    case 'true':
    case 'false':
      return literal(node.type === 'true');
    case 'identifier':
      return local?.(node, depth) ?? { kind: 'name', ...at, name: sourceOf(node, scope) };
    case 'field_access':
      return { kind: 'name', ...at, name: dottedName(sourceOf(node, scope)).replace(/^this\./, '') };
    case 'class_literal':
      return node.firstNamedChild ? { kind: 'class', ...at, type: readType(node.firstNamedChild, scope) } : computed;
    case 'annotation':
    case 'marker_annotation':
      return readAnnotation(node, scope, depth);
    case 'element_value_array_initializer':
      return { kind: 'array', ...at, items: partsOf(node).map(inner) };
    case 'parenthesized_expression':
      return inner(partsOf(node)[0]);
    case 'binary_expression':
      return isAddition(node) ? { kind: 'sum', ...at, items: addends(node).map(inner) } : computed;
    case 'ternary_expression':
      return { ...computed, textual: node.text.includes('"') };
    case 'method_invocation':
      return readCall(node, scope);
    default:
      return computed;
  }
}

function isAddition(node: JavaNode): boolean {
  return node.childForFieldName('operator')?.type === '+';
}

/** A loop rather than recursion, since a long query is a deep chain of `+`. */
function addends(sum: JavaNode): (JavaNode | null)[] {
  const reversed: (JavaNode | null)[] = [];
  let rest: JavaNode | null = sum;
  for (; rest?.type === 'binary_expression' && isAddition(rest); rest = rest.childForFieldName('left')) {
    reversed.push(rest.childForFieldName('right'));
  }
  return [rest, ...reversed.reverse()];
}

function readCall(node: JavaNode, scope: TypeDeclaration): Value {
  const method = node.childForFieldName('name')?.text ?? '';
  const receiver = node.childForFieldName('object');
  const type = receiver?.type === 'class_literal' && receiver.firstNamedChild;
  if (type && /^get(Simple|Canonical)?Name$/.test(method)) {
    const simple = method === 'getSimpleName';
    return { kind: 'className', ...locate(node, scope), type: readType(type, scope), simple };
  }
  return { kind: 'computed', ...locate(node, scope), textual: STRING_METHODS.test(method) };
}
