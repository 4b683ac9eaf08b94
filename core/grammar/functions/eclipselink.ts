import type { FunctionDefinition } from '../definitions.ts';
import { declare } from './declare.ts';

// biome-ignore format: a table reads best with a row a line
export const ECLIPSELINK_FUNCTIONS: readonly FunctionDefinition[] = [
  ...declare({ dialects: ['eclipselink'] }, [
    ['FUNC(name: string, ...arguments: any)', 'Object', 'Calls a function of the database, as FUNCTION does.', { example: "SELECT FUNC('initcap', e.email) FROM Employee e" }],
    ['OPERATOR(name: string, ...arguments: any)', 'Object', "Calls one of EclipseLink's portable operators.", { example: "SELECT OPERATOR('Greatest', e.age, 40) FROM Employee e" }],
    ['TABLE(name: string)', 'Object', 'In FROM, ranges over a table that no entity maps.', { example: "SELECT e FROM Employee e, TABLE('audit') a WHERE a.employee_id = e.id" }],
  ]),
  ...declare({ dialects: ['eclipselink', 'hibernate'] }, [
    ['SQL(text: string, ...arguments: any)', 'Object', 'Embeds SQL, with a ? for each argument.', { example: "SELECT SQL('CAST(? AS text)', e.age) FROM Employee e" }],
    ['COLUMN(name: any, entity?: any)', 'Object', "Reads a column of an entity's table that no attribute maps.", { example: "SELECT COLUMN('email', e) FROM Employee e", separators: ['AS'] }],
  ]),
];
