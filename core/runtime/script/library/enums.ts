import { raise } from '../../persistence/exceptions.ts';
import { arrayOf, COMPARABLE, JavaClass, STRING, type Value } from '../language/classes.ts';
import { int } from '../language/numbers.ts';

export const ENUM = new JavaClass<string>('java.lang.Enum', [COMPARABLE], { text: (name) => name }).method(
  'name',
  [],
  (name) => name,
);

/** The state of a constant is its name. */
export class EnumClass<Name extends string = string> extends JavaClass<Name> {
  constructor(qualifiedName: string, names: readonly Name[]) {
    const ordinal = (name: Name) => names.indexOf(name);
    super(qualifiedName, [ENUM], { compare: (a, b) => ordinal(a) - ordinal(b), hash: ordinal });
    for (const name of names) this.constant(name, this.wrap(name));
    this.method('ordinal', [], (name) => int(ordinal(name)))
      .static('values', [], () => arrayOf(this).wrap([...this.constants.values()]))
      .static('valueOf', [STRING], (name) => this.named(name));
  }

  named(name: string): Value {
    return (
      this.constants.get(name) ?? raise('IllegalArgumentException', `No enum constant ${this.qualifiedName}.${name}`)
    );
  }
}
