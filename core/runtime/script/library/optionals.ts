import { JavaException, raise } from '../../persistence/exceptions.ts';
import { isObject, JavaClass, type Value } from '../language/classes.ts';
import { box, keyOf, textOf } from '../language/objects.ts';
import { ANY, holds, LAMBDA } from '../language/parameters.ts';

/** Also stands for OptionalInt, OptionalLong and OptionalDouble. */
export const OPTIONAL = new JavaClass<{ readonly value: Value }>('java.util.Optional', [], {
  text: async ({ value }) => (value === null ? 'Optional.empty' : `Optional[${await textOf(value)}]`),
  key: ({ value }) => `Optional ${keyOf(value)}`,
});

export function optional(value: Value = null): Value {
  return OPTIONAL.wrap({ value });
}

OPTIONAL.static('empty', [], optional)
  .static('ofNullable', [ANY], optional)
  .static('of', [ANY], (value) => optional(value ?? raise('NullPointerException')))
  .method('isPresent', [], ({ value }) => value !== null)
  .method('isEmpty', [], ({ value }) => value === null)
  .method(
    'get orElseThrow getAsInt getAsLong getAsDouble',
    [],
    ({ value }) => value ?? raise('NoSuchElementException', 'No value present'),
  )
  .method('orElse', [ANY], ({ value }, fallback) => value ?? fallback)
  .method('orElseGet', [LAMBDA], async ({ value }, supply) => value ?? box(await supply()))
  .method('orElseThrow', [LAMBDA], async ({ value }, supply) => {
    if (value !== null) return value;
    const thrown = await supply();
    if (isObject(thrown) && thrown.state instanceof JavaException) throw thrown.state;
    return raise('ClassCastException', 'The lambda must give an exception');
  })
  .method('map', [LAMBDA], async ({ value }, change) => optional(value === null ? null : box(await change(value))))
  .method('flatMap', [LAMBDA], ({ value }, change) => (value === null ? optional() : change(value)))
  .method('filter', [LAMBDA], async ({ value }, test) =>
    optional(value !== null && (await holds(test, value)) ? value : null),
  )
  .method('ifPresent', [LAMBDA], ({ value }, action) => (value === null ? null : action(value)))
  .method('ifPresentOrElse', [LAMBDA, LAMBDA], ({ value }, action, otherwise) =>
    value === null ? otherwise() : action(value),
  );
