import { Names } from '../names.ts';

/** The aliases of one statement. Those of its JPQL variables are kept free for them. */
export class Aliases {
  readonly #names: Names;
  readonly #reserved: Set<string>;

  constructor(variables: readonly string[] = []) {
    this.#reserved = new Set(variables.filter(isUsable).map((name) => name.toLowerCase()));
    this.#names = new Names([
      ...this.#reserved,
      'on',
      'as',
      'do',
      'in',
      'is',
      'or',
      'to',
      'all',
      'and',
      'any',
      'end',
      'for',
      'not',
    ]);
  }

  /** The variable's own name the first time, and otherwise the initials of what it ranges over. */
  forVariable(name: string | undefined, rangesOver: string): string {
    if (name === undefined || !isUsable(name)) return this.initialsOf(rangesOver);
    return this.#reserved.delete(name.toLowerCase()) ? name : this.#names.claim(name);
  }

  /** `ep` for `Employee_Project`, then `ep2`. */
  initialsOf(name: string): string {
    const initials = name.match(/[A-Z]+(?![a-z])|[A-Za-z][a-z]*/g)?.map((word) => word[0]);
    return this.#names.claim(initials?.slice(0, 3).join('').toLowerCase() ?? 't');
  }

  claim(name: string): string {
    return this.#names.claim(name);
  }
}

function isUsable(name: string): boolean {
  return /^[\p{L}\p{N}_$]{1,15}$/u.test(name) && name.toLowerCase() !== 'this';
}
