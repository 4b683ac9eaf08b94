import { DATE_FIELDS } from '../../grammar/date-fields.ts';
import { type Fix, insertAt, replaceWith } from '../../problem.ts';
import { quoteString } from '../strings.ts';
import type { Site } from './site.ts';

export function callThroughFunction(site: Site): Fix[] {
  const call = site.enclosing('FunctionCall') ?? site.enclosing('Aggregate');
  if (!call || call.start !== site.start || call.distinct || call.over || call.filter || call.withinGroup) return [];
  const args = [quoteString(site.typed), ...call.args.map(site.textOf)];
  return [replaceWith(call, `FUNCTION(${args.join(', ')})`, `Call it through FUNCTION('${site.typed}', ...)`)];
}

/** `e.getName()` is `e.name`, and `e.projects.size()` is `SIZE(e.projects)`. */
export function replaceMethod(site: Site): Fix[] {
  const call = site.enclosing('FunctionCall');
  const dot = site.typed.lastIndexOf('.');
  const [owner, method] = [site.typed.slice(0, dot), site.typed.slice(dot + 1)];
  const argument = call?.args[0] && site.textOf(call.args[0]);
  const property = /^(?:get|is)(\w)(\w*)$/.exec(method);
  const equivalents = new Map([
    ['size', `SIZE(${owner})`],
    ['length', `LENGTH(${owner})`],
    ['isEmpty', `${owner} IS EMPTY`],
    ['toLowerCase', `LOWER(${owner})`],
    ['toUpperCase', `UPPER(${owner})`],
    ['contains', argument && `${argument} MEMBER OF ${owner}`],
    ['startsWith', argument && `LOCATE(${argument}, ${owner}) = 1`],
    ['equals', argument && `${owner} = ${argument}`],
  ]);
  const cure = equivalents.get(method) ?? (property && `${owner}.${property[1]?.toLowerCase()}${property[2]}`);
  if (!call || !cure) return [];
  // Types are not known here, and both a collection and a string have `contains`.
  const forString = method === 'contains' ? [replaceWith(call, `LOCATE(${argument}, ${owner}) > 0`)] : [];
  return [replaceWith(call, cure), ...forString];
}

export const STANDARD_SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['IFNULL', 'COALESCE'],
  ['NVL', 'COALESCE'],
  ['ISNULL', 'COALESCE'],
  ['SUBSTR', 'SUBSTRING'],
  ['CEIL', 'CEILING'],
  ['LEN', 'LENGTH'],
  ['CHAR_LENGTH', 'LENGTH'],
  ['CHARACTER_LENGTH', 'LENGTH'],
  ['POW', 'POWER'],
  ['LCASE', 'LOWER'],
  ['UCASE', 'UPPER'],
  ['FUNC', 'FUNCTION'],
]);

/** How SQL dialects and Java ask for the time. */
export const CLOCKS: ReadonlyMap<string, string> = new Map([
  ['NOW', 'CURRENT_TIMESTAMP'],
  ['GETDATE', 'CURRENT_TIMESTAMP'],
  ['SYSDATE', 'CURRENT_TIMESTAMP'],
  ['LOCALDATETIME.NOW', 'CURRENT_TIMESTAMP'],
  ['CURDATE', 'CURRENT_DATE'],
  ['LOCALDATE.NOW', 'CURRENT_DATE'],
]);

export function standardCall(site: Site): Fix[] {
  const name = site.typed.toUpperCase();
  const call = site.enclosing('FunctionCall');
  const [only, ...others] = call?.args ?? [];
  if (call && only && others.length === 0 && name === 'ISNULL')
    return [replaceWith(call, `${site.textOf(only)} IS NULL`)];
  const synonym = STANDARD_SYNONYMS.get(name);
  if (synonym) return [replaceWith(site, synonym)];
  if (/\.\p{Lu}\p{Ll}[^.]*$/u.test(site.typed)) return [insertAt(site.start, 'NEW ', 'Add NEW')];
  const clock = CLOCKS.get(name);
  if (call && !only && clock) return [replaceWith(call, clock)];
  if (!call || !only || others.length > 0 || !DATE_FIELDS.get(name)?.standard) return [];
  return [replaceWith(call, `EXTRACT(${name} FROM ${site.textOf(only)})`, 'Use EXTRACT')];
}
