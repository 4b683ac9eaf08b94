export { analyze } from './analysis/analyze.ts';
export { parse } from './syntax/parse.ts';
export { children } from './syntax/tree.ts';
