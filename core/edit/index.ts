// Every export is a promise to keep.

export { type Comparable, equivalent } from './equivalence.ts';
export { editQuery, newQuery } from './model.ts';
export type { Property } from './properties.ts';
export { EditRefused } from './refusal.ts';
export type { Change, EditableNode, EditableQuery, Listener, Source } from './types.ts';
