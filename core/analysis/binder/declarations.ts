import { BASIC } from '../../schema/basic-types.ts';
import { type Attribute, elementOf, type Type, UNKNOWN } from '../../schema/types.ts';
import type {
  CommonTable,
  Declaration,
  Expression,
  MemberDeclaration,
  Query,
  RangeDeclaration,
} from '../../syntax/nodes.ts';
import { attributeOf, type ResultColumn, type Variable } from '../binding.ts';
import type { Binder, OpenScope } from './binder.ts';
import { bind, bindAs, treatedType } from './expressions.ts';
import { resolveSource, resolveValue, setReference } from './paths.ts';

/** What a declaration ranges over. */
interface Domain {
  readonly type: Type;
  readonly attribute?: Attribute | undefined;
  readonly columns?: readonly ResultColumn[];
}

export function declareWithJoins(b: Binder, scope: OpenScope, root: RangeDeclaration | MemberDeclaration): void {
  declare(b, scope, root);
  for (const join of root.joins) {
    declare(b, scope, join);
    bindAs(b, join.on?.condition, BASIC.Boolean);
  }
}

function declare(b: Binder, scope: OpenScope, declaration: Declaration): void {
  const { type, attribute, columns } = domainOf(b, declaration.source, declaration.kind !== 'RangeDeclaration');
  const { alias } = declaration;
  const implicit = alias?.kind === 'ImplicitVariable';
  const name = implicit ? 'this' : alias?.kind === 'Identifier' ? alias.name : '';
  const variable: Variable = { name, implicit, declaration, scope, type: elementOf(type), attribute, columns };
  scope.variables.push(variable);
  const lower = name.toLowerCase();
  if (name && !scope.byName.has(lower)) scope.byName.set(lower, variable);
  b.variables.set(declaration, variable);
}

function domainOf(b: Binder, source: Expression, isJoin: boolean): Domain {
  if (source.kind === 'Subquery') {
    bind(b, source);
    return rowsOf(b.columnsOf(source.query));
  }
  if (source.kind === 'Treat') {
    const { expression } = source;
    const isPlainPath = expression.kind === 'Path' && !expression.base;
    const isSingleName = isPlainPath && expression.segments.length === 1;
    const inner = isSingleName
      ? { type: setReference(b, expression, resolveValue(b, expression)) }
      : domainOf(b, expression, true);
    return { ...inner, type: b.setType(source, treatedType(b, source, inner.type)) };
  }
  if (source.kind !== 'Path' || source.base) return { type: bind(b, source), attribute: attributeOf(b, source) };

  const reference = resolveSource(b, source, isJoin);
  if (reference.kind === 'entity') {
    b.references.set(source, reference);
    return { type: b.setType(source, reference.entity) };
  }
  const type = setReference(b, source, reference);
  return reference.kind === 'commonTable' ? tableRows(b, reference.table) : { type, attribute: attributeOf(b, source) };
}

/** In EclipseLink, the variable of `(SELECT e FROM ...)` stands for that entity. */
function rowsOf(columns: readonly ResultColumn[]): Domain {
  const [only] = columns;
  if (!only) return { type: UNKNOWN };
  const isOneEntity = columns.length === 1 && (only.type.kind === 'entity' || only.type.kind === 'unknown');
  return { type: isOneEntity ? only.type : { kind: 'tuple', items: columns.map((column) => column.type) }, columns };
}

/** A recursive table is used before it is wholly bound; its first operand then gives the columns. */
function tableRows(b: Binder, { subquery, options }: CommonTable): Domain {
  let query: Query | undefined = subquery.kind === 'Subquery' ? subquery.query : undefined;
  while (query && !b.columns.has(query)) {
    if (query.kind === 'SetOperation') query = query.operands[0];
    else query = query.kind === 'ParenthesizedQuery' || query.kind === 'WithQuery' ? query.query : undefined;
  }
  const rows = rowsOf(query ? b.columnsOf(query) : []);
  // SEARCH and CYCLE add columns of their own.
  return options ? { ...rows, type: UNKNOWN } : rows;
}
