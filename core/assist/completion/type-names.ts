import { STANDARD_CAST_TYPES } from '../../grammar/cast-types.ts';
import { DATE_FIELDS } from '../../grammar/date-fields.ts';
import { withSubtypes } from '../../schema/hierarchy.ts';
import { elementOf, simpleName } from '../../schema/types.ts';
import type { TypeName } from '../../syntax/nodes.ts';
import type { Candidate } from './candidate.ts';
import type { Probe } from './probe.ts';
import { entityCandidate } from './sources.ts';

const HQL_CAST_TYPES = ['BigDecimal', 'BigInteger', 'Boolean', 'LocalDate', 'LocalTime', 'LocalDateTime'];

/** The subtypes of TREAT, the types of CAST, and the classes of NEW. */
export function typeNameCandidates(name: TypeName, { around, binding }: Probe): Candidate[] {
  const parent = around[1];
  const { metamodel, grammar } = binding;
  if (parent?.kind === 'Cast')
    return [...STANDARD_CAST_TYPES, ...(grammar.base === 'hibernate' ? HQL_CAST_TYPES : [])].map((label) => ({
      label,
      kind: 'type',
    }));
  if (!metamodel) return [];
  if (parent?.kind === 'Treat') {
    const treated = elementOf(binding.typeOf(parent.expression));
    const entities =
      treated.kind === 'entity' ? [...withSubtypes(treated).slice(1), treated] : [...metamodel.entities.values()];
    return entities.map(entityCandidate);
  }
  return [...metamodel.types.values()].flatMap((type): Candidate[] => {
    const isConstructible =
      type.kind === 'class' || (type.kind !== 'enum' && type.definition.constructors?.some(({ length }) => length > 0));
    if (!isConstructible) return [];
    const { className } = type;
    const call =
      parent?.end === name.end ? { text: `${className}()`, cursor: className.length + 1 } : { text: className };
    return [{ label: simpleName(className), kind: 'class', detail: className, start: name.start, ...call }];
  });
}

export function dateFieldCandidates({ binding }: Probe): Candidate[] {
  const fields = [...DATE_FIELDS].filter(([, { standard }]) => standard || binding.grammar.base === 'hibernate');
  return fields.map(([label, { type }]) => ({ label, kind: 'constant', detail: type.name }));
}
