import type { Metamodel } from '../../schema/metamodel.ts';
import type { JavaClass } from './language/classes.ts';
import { ClassPath } from './library/class-path.ts';
import { PRINT_STREAM } from './library/console.ts';
import { FACTORY, MANAGER, MANAGER_CLASSES } from './model/manager-api.ts';
import { METAMODEL_CLASSES } from './model/metamodel-api.ts';
import { bridgeOf } from './model/model-classes.ts';
import { QUERY_CLASSES } from './model/query-api.ts';
import { OPAQUE_CLASSES } from './model/scalars.ts';
import { readScript, type ScriptText } from './syntax/read-script.ts';

export type Global = 'em' | 'emf' | 'System.out' | 'System.err';

export const GLOBALS = new Map<Global, JavaClass>([
  ['em', MANAGER],
  ['emf', FACTORY],
  ['System.out', PRINT_STREAM],
  ['System.err', PRINT_STREAM],
]);

const classPaths = new WeakMap<Metamodel, ClassPath>();

/** The JDK's classes, the persistence API and the model. */
export function classPathOf(metamodel: Metamodel): ClassPath {
  const classes =
    classPaths.get(metamodel) ??
    new ClassPath([
      ...METAMODEL_CLASSES,
      ...OPAQUE_CLASSES,
      ...QUERY_CLASSES,
      ...MANAGER_CLASSES,
      ...bridgeOf(metamodel).classes.values(),
    ]);
  classPaths.set(metamodel, classes);
  return classes;
}

export function readForModel(script: string, metamodel: Metamodel): Promise<ScriptText> {
  return readScript(script, classPathOf(metamodel), GLOBALS);
}
