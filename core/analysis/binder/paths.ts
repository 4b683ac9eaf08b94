import type { Metamodel } from '../../schema/metamodel.ts';
import { type EntityType, type EnumType, isManaged, simpleName, type Type, UNKNOWN } from '../../schema/types.ts';
import { declarationsOf } from '../../syntax/declarations.ts';
import type { CommonTable, Declaration, Path } from '../../syntax/nodes.ts';
import { dottedName } from '../../syntax/tree.ts';
import type { Navigation, Reference, Variable } from '../binding.ts';
import { type Binder, UNRESOLVED } from './binder.ts';
import { findAttribute, findColumn, nameAt, navigate, typeOfNavigation } from './navigation.ts';

/** Decides what a path without a base stands for. */

const isCapitalized = (name: string) => /^\p{Lu}/u.test(name);

const isThis = (variable: Variable) => variable.name.toLowerCase() === 'this';

export function setReference(b: Binder, path: Path, reference: Reference): Type {
  b.references.set(path, reference);
  return b.setType(path, typeOfReference(b, reference));
}

function typeOfReference(b: Binder, reference: Reference): Type {
  switch (reference.kind) {
    case 'navigation':
      return typeOfNavigation(reference);
    case 'entity':
      return { kind: 'entityClass', entity: reference.entity };
    case 'enumConstant':
      return reference.type;
    case 'resultVariable':
      return b.typeOf(reference.item);
    case 'commonTable':
    case 'unresolved':
      return UNKNOWN;
  }
}

function fromVariable(b: Binder, path: Path, first: string, joining: boolean): Navigation | undefined {
  for (let scope = b.scope; scope; scope = scope.parent) {
    const variable = scope.byName.get(first) ?? scope.byName.get(first.toLowerCase());
    if (variable) return navigate(b, path, { variable, implicit: false, type: variable.type, joining });
  }
  return undefined;
}

/** Starts the path at the nearest variable that `fits`, although the path does not name it. */
function fromUnsaid(
  b: Binder,
  path: Path,
  joining: boolean,
  fits: (variable: Variable) => boolean,
): Navigation | undefined {
  for (let scope = b.scope; scope; scope = scope.parent) {
    const variable = scope.byName.get('this');
    const chosen = variable && fits(variable) ? variable : scope.variables.slice(0, MOST_SEARCHED).find(fits);
    if (chosen) return navigate(b, path, { variable: chosen, implicit: true, type: chosen.type, joining });
  }
  return undefined;
}

/** Keeps the search for an unqualified name from growing with the square of a query's joins. */
const MOST_SEARCHED = 100;

function fromOwner(b: Binder, path: Path, first: string, joining: boolean): Navigation | undefined {
  const owns = (variable: Variable) => Boolean(findAttribute(variable.type, first) ?? findColumn(variable, first));
  // The specification knows only `this`, even an outer one. Hibernate takes the nearest variable.
  const ofThis =
    b.grammar.base === 'hibernate'
      ? undefined
      : fromUnsaid(b, path, joining, (variable) => isThis(variable) && owns(variable));
  return ofThis ?? fromUnsaid(b, path, joining, owns);
}

function fromResultVariable(b: Binder, path: Path, first: string): Reference | undefined {
  const lower = first.toLowerCase();
  const item = b.scope?.results?.get(lower) ?? (b.scope?.ordering ? b.leadingResults?.get(lower) : undefined);
  if (!item) return undefined;
  return path.segments.length === 1 ? { kind: 'resultVariable', item, expression: item.expression } : UNRESOLVED;
}

export function findEntity(metamodel: Metamodel | undefined, name: string): EntityType | undefined {
  const entity = metamodel?.entities.get(name) ?? (name.includes('.') ? findClass(metamodel, name) : undefined);
  return entity?.kind === 'entity' ? entity : undefined;
}

/** A schema that gives a type no package takes it under any. */
export function findClass(metamodel: Metamodel | undefined, name: string) {
  return metamodel?.byClassName(name) ?? metamodel?.byClassName(simpleName(name.replaceAll('$', '.')));
}

function fromClassName(b: Binder, path: Path): Reference | undefined {
  const name = dottedName(path);
  const entity = findEntity(b.metamodel, name);
  if (entity) return { kind: 'entity', entity };
  const dot = name.lastIndexOf('.');
  const owner = dot < 0 ? undefined : findClass(b.metamodel, name.slice(0, dot));
  if (owner?.kind === 'enum') return constantOf(owner, name.slice(dot + 1), true);
  const byLastNames = dot < 0 ? undefined : enumEndingIn(b.metamodel, name.slice(0, dot), name.slice(dot + 1));
  return byLastNames && constantOf(byLastNames, name.slice(dot + 1), false);
}

/** `Status.ACTIVE`, without its package. Among namesakes, the one that has the constant. */
function enumEndingIn(metamodel: Metamodel | undefined, names: string, constant: string): EnumType | undefined {
  if (!metamodel || !isCapitalized(names)) return undefined;
  const namesakes = metamodel.bySimpleName(simpleName(names)).filter((type) => type.kind === 'enum');
  return namesakes.find((type) => type.definition.constants.includes(constant)) ?? namesakes[0];
}

export function constantOf(type: EnumType, constant: string, qualified: boolean): Reference {
  if (type.definition.constants.includes(constant)) return { kind: 'enumConstant', type, constant, qualified };
  return { kind: 'unresolved', sought: 'constant', owner: type };
}

/** `com.acme.Status.ACTIVE` or `Status.ACTIVE`: Java's conventions tell these from `e.address.city`. */
function looksLikeClassMember(b: Binder, path: Path): boolean {
  const names = dottedName(path).split('.');
  const [first = '', second = ''] = names;
  if (names.length > 2 && names.slice(1).some(isCapitalized)) return true;
  return first.length > 1 && isCapitalized(first) && isCapitalized(second) && !b.metamodel?.entities.has(first);
}

function isDeclaredLater(b: Binder, name: string): boolean {
  const lower = name.toLowerCase();
  const isNamed = ({ alias }: Declaration) => alias?.kind === 'Identifier' && alias.name.toLowerCase() === lower;
  for (let scope = b.scope; scope; scope = scope.parent) {
    const bound = scope.variables.length;
    if (
      !scope.results &&
      declarationsOf(scope.owner)
        .slice(bound, bound + MOST_SEARCHED)
        .some(isNamed)
    )
      return true;
  }
  return false;
}

const mayHaveAnything = ({ type }: Variable) => type.kind === 'unknown' || (isManaged(type) && type.open);

/** Nothing is known by this name. It may still be an attribute that the schema cannot tell of. */
function unknownName(b: Binder, path: Path, first: string, joining: boolean): Reference {
  if (first.startsWith('#{')) return UNRESOLVED;
  if (isDeclaredLater(b, first)) return { kind: 'unresolved', sought: 'laterVariable' };
  if (looksLikeClassMember(b, path)) return { kind: 'unresolved', sought: 'class' };
  const mayBeConstant = b.grammar.base === 'hibernate' && !b.metamodel && first === first.toUpperCase();
  if (mayBeConstant && path.segments.length === 1) return UNRESOLVED;
  const mayGoUnsaid = (variable: Variable) => isThis(variable) || b.grammar.base === 'hibernate';
  return (
    fromUnsaid(b, path, joining, (variable) => mayGoUnsaid(variable) && mayHaveAnything(variable)) ??
    fromUnsaid(b, path, joining, isThis) ?? { kind: 'unresolved', sought: 'variable' }
  );
}

export function resolveValue(b: Binder, path: Path): Reference {
  const first = nameAt(path, 0) ?? '';
  const ordered = b.scope?.ordering && path.segments.length === 1 ? fromResultVariable(b, path, first) : undefined;
  if (ordered) return ordered;
  const navigation = fromVariable(b, path, first, false) ?? fromOwner(b, path, first, false);
  if (navigation?.complete) return navigation;
  // A package or an enum may share its name with a variable or an attribute.
  const named = navigation && !looksLikeClassMember(b, path) ? undefined : fromClassName(b, path);
  return named ?? navigation ?? fromResultVariable(b, path, first) ?? unknownName(b, path, first, false);
}

function findTable(b: Binder, lower: string): CommonTable | undefined {
  return b.tables.find((tables) => tables.has(lower))?.get(lower);
}

/** The source of a declaration in FROM. */
export function resolveSource(b: Binder, path: Path, isJoin: boolean): Reference {
  const first = nameAt(path, 0) ?? '';
  const isSingle = path.segments.length === 1;
  const table = isSingle && b.tables.length > 0 ? findTable(b, first.toLowerCase()) : undefined;
  if (table) return { kind: 'commonTable', table };
  const navigation = isSingle ? undefined : fromVariable(b, path, first, true);
  if (navigation) return navigation;
  const entity = findEntity(b.metamodel, isSingle ? first : dottedName(path));
  if (entity) return { kind: 'entity', entity };

  const [implementor, another] =
    (!isSingle && b.grammar.base === 'hibernate' && b.metamodel?.implementing(dottedName(path))) || [];
  if (implementor) return another ? UNRESOLVED : { kind: 'entity', entity: implementor };

  const mayBeAttribute = (isJoin || b.scope?.parent !== undefined) && !isCapitalized(first);
  const owned = mayBeAttribute ? fromOwner(b, path, first, true) : undefined;
  if (owned) return owned;
  // What comes first in the outermost FROM has no variable to start from.
  const isFirst = b.metamodel && !b.scope?.parent && b.scope?.variables.length === 0 && !isDeclaredLater(b, first);
  const isEntityName = isSingle || isFirst || isCapitalized(nameAt(path, path.segments.length - 1) ?? '');
  if (!isEntityName) return unknownName(b, path, first, true);
  const unsure = mayBeAttribute && isSingle ? fromUnsaid(b, path, true, mayHaveAnything) : undefined;
  return unsure ?? (b.metamodel && !first.startsWith('#{') ? { kind: 'unresolved', sought: 'entity' } : UNRESOLVED);
}

/** What SET and INSERT assign to may always leave out the variable. */
export function resolveTarget(b: Binder, path: Path): Reference {
  const first = nameAt(path, 0) ?? '';
  const variable = b.scope?.variables[0];
  const named = path.segments.length > 1 ? fromVariable(b, path, first, false) : undefined;
  if (named || !variable) return named ?? UNRESOLVED;
  const unsaid = navigate(b, path, { variable, implicit: true, type: variable.type, joining: false });
  return unsaid.attributes.length > 0 ? unsaid : (fromVariable(b, path, first, false) ?? unsaid);
}
