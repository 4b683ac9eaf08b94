import { annotation } from '../annotations.ts';
import type { Field, Parameter, TypeDeclaration } from '../source/declarations.ts';

/** The constructors that a class declares or Lombok writes for it; none if it has only the default one. */
export function constructorsOf(type: TypeDeclaration): (readonly Parameter[])[] {
  const bySignature = new Map<string, readonly Parameter[]>();
  for (const parameters of [...type.constructors, ...lombokConstructors(type)]) {
    const signature = parameters.map((parameter) => `${parameter.type.name}${parameter.type.dimensions}`).join();
    if (!bySignature.has(signature)) bySignature.set(signature, parameters);
  }
  return [...bySignature.values()];
}

function lombokConstructors(type: TypeDeclaration): Field[][] {
  const has = (...names: string[]) => annotation(type, ...names) !== undefined;
  const allFinal = has('Value');
  const isFinal = (field: Field) => field.modifiers.has('final') || (allFinal && !annotation(field, 'NonFinal'));
  const hasDefault = (field: Field) => field.annotations.some(({ name }) => /^(Builder\.)?Default$/.test(name));
  const all = type.fields.filter(
    (field) => !field.modifiers.has('static') && !(isFinal(field) && field.initializer && !hasDefault(field)),
  );
  const required = all.filter((field) => !field.initializer && (isFinal(field) || annotation(field, 'NonNull')));

  const asked = [
    ...(has('NoArgsConstructor') ? [[]] : []),
    ...(has('RequiredArgsConstructor') ? [required] : []),
    ...(has('AllArgsConstructor') ? [all] : []),
  ];
  // @Value, @Builder and @Data write one only for a class that has no other.
  if (asked.length > 0 || type.constructors.length > 0) return asked;
  if (has('Value', 'Builder')) return [all];
  return has('Data') && required.length > 0 ? [required] : [];
}
