import { basicType } from '../../schema/basic-types.ts';
import { simpleName } from '../../schema/types.ts';
import { capitalize } from '../../wording.ts';

interface NameRequest {
  readonly className: string;
  /** Set for an entity: the name that queries use. */
  readonly entityName?: string;
}

/**
 * Gives each class a name that is unique in the schema, keyed by class name. Entities come first, since queries use
 * theirs. Other classes that share a simple name take a prefix: `Order.Status` becomes `OrderStatus`.
 * `held` has the names, by class name, in the schema that these classes will be merged into.
 */
export function uniqueNames(requests: readonly NameRequest[], held: ReadonlyMap<string, string>): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const give = (className: string, name: string) => {
    names.set(className, name);
    taken.add(name);
  };
  const unnamed = () => requests.map(({ className }) => className).filter((className) => !names.has(className));

  for (const { className, entityName } of requests)
    if (entityName && !taken.has(entityName)) give(className, entityName);
  for (const className of unnamed()) {
    const name = held.get(className);
    if (name && !taken.has(name)) give(className, name);
  }
  // A top-level class takes the place of its namesake in a merge; a nested one is a different class.
  const heldNames = new Set(held.values());
  for (const [name, classNames] of groupedBySimpleName(unnamed())) {
    const [only, rival] = classNames.length > 1 ? classNames.filter(isTopLevel) : classNames;
    if (only && !rival && !taken.has(name) && (isTopLevel(only) || !heldNames.has(name))) give(only, name);
  }
  const isFree = (name: string) => !taken.has(name) && !heldNames.has(name) && !basicType(name);
  for (const className of unnamed().sort()) give(className, prefixedName(className, isFree));
  return names;
}

function groupedBySimpleName(classNames: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const className of classNames) {
    const name = simpleName(className);
    groups.set(name, [...(groups.get(name) ?? []), className]);
  }
  return groups;
}

function isTopLevel(className: string): boolean {
  return !/(^|\.)\p{Lu}[^.]*\./u.test(className);
}

function prefixedName(className: string, isFree: (name: string) => boolean): string {
  const [last = '', ...prefixes] = className.split('.').reverse();
  let name = last;
  for (const prefix of prefixes) {
    name = capitalize(prefix) + name;
    if (isFree(name)) return name;
  }
  let number = 2;
  while (!isFree(`${last}${number}`)) number++;
  return `${last}${number}`;
}
