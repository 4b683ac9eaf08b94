import type { JavaNode } from '../parser.ts';
import type { Located, TypeDeclaration, TypeReference } from './declarations.ts';

/** Types, supertypes and expressions nested deeper than this count as unknown, so that no text can overflow the stack. */
export const MAX_NESTING = 100;

export function locate(node: JavaNode, scope: TypeDeclaration): Located {
  return { start: node.startIndex, end: node.endIndex, scope };
}

/** Faster than `node.text`, and true to the file where a repaired text was parsed. */
export function sourceOf(node: JavaNode, scope: TypeDeclaration): string {
  return scope.file.text.slice(node.startIndex, node.endIndex);
}

/** The named children, without comments and what could not be parsed. */
export function partsOf(node: JavaNode | null | undefined): JavaNode[] {
  return node?.namedChildren.filter((child) => !child.isExtra && !child.isError) ?? [];
}

/** A dotted name without the white space and annotations that may stand between its parts. */
export function dottedName(text: string): string {
  return text.replace(/@[\w.]+(\([^)]*\))?|\s+/g, '');
}

export function readType(node: JavaNode, scope: TypeDeclaration, depth = 0): TypeReference {
  const named = (name: string): TypeReference => ({ ...locate(node, scope), name, arguments: [], dimensions: 0 });
  const inner = (child: JavaNode | null | undefined) =>
    child && depth < MAX_NESTING ? readType(child, scope, depth + 1) : named('Object');
  switch (node.type) {
    case 'generic_type': {
      const [raw, list] = partsOf(node);
      return { ...inner(raw), arguments: partsOf(list).map(inner) };
    }
    case 'array_type':
      return withDimensions(inner(node.childForFieldName('element')), node);
    case 'annotated_type':
      return inner(node.lastNamedChild);
    case 'wildcard':
      return inner(node.children.some((child) => child.type === 'extends') ? node.lastNamedChild : undefined);
    default:
      return named(dottedName(sourceOf(node, scope)) || 'Object');
  }
}

/** Adds the brackets of `int[]`, or of a declarator such as `values[]`. */
export function withDimensions(type: TypeReference, node: JavaNode): TypeReference {
  const brackets = node.childForFieldName('dimensions');
  return brackets ? { ...type, dimensions: type.dimensions + brackets.text.split('[').length - 1 } : type;
}
