import { refuse } from '../../persistence/exceptions.ts';
import { isObject, type Value } from '../language/classes.ts';
import { checkLength, checkSize, inFigures, MAX_ALLOCATED_BYTES, MAX_SECONDS, MAX_STEPS } from '../limits.ts';

const BYTES_PER_CHARACTER = 2;
const BYTES_PER_ELEMENT = 32;

/** Holds one run to the limits on steps, time and memory. */
export class Budget {
  #steps = 0;
  #bytes = 0;
  readonly #deadline = performance.now() + MAX_SECONDS * 1000;
  readonly #charged = new WeakMap<object, number>();

  step(): void {
    if (++this.#steps > MAX_STEPS)
      refuse(`The script was stopped at the limit of ${inFigures(MAX_STEPS)} steps. Does a loop never end?`);
    if (performance.now() > this.#deadline)
      refuse(`The script was stopped at the limit of ${MAX_SECONDS} seconds. Does a loop never end?`);
  }

  /** Charges a string in full, and a container for what it has grown by since it was last seen. */
  charge(value: Value): void {
    if (typeof value === 'string') {
      checkLength(value.length);
      this.#bytes += value.length * BYTES_PER_CHARACTER;
    } else if (isObject(value) && value.type.traits.size) {
      const size = value.type.traits.size(value.state);
      checkSize(size);
      this.#bytes += Math.max(size - (this.#charged.get(value) ?? 0), 0) * BYTES_PER_ELEMENT;
      this.#charged.set(value, size);
    }
    if (this.#bytes > MAX_ALLOCATED_BYTES)
      refuse(`The script was stopped at the limit of ${MAX_ALLOCATED_BYTES / 1e6} MB of strings and collections.`);
  }
}
