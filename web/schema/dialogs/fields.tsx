import { type FocusEvent, useMemo, useState } from 'react';
import { BASIC, PRIMITIVES } from '../../../core/schema/basic-types.ts';
import { catalogOf, SECTION_NOUNS, type Section } from '../../../core/schema/catalog.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { patch } from '../../../core/schema/update.ts';
import { capitalize } from '../../../core/wording.ts';
import { type FieldProps, TextField } from '../../ui/Field.tsx';
import { ComboBox, type Option } from '../../ui/Select.tsx';
import { Checkbox } from '../../ui/Toggle.tsx';

/** A definition being edited, and a function that changes some of its properties. */
export function useDraft<T extends object>(initial: T): [T, (changes: Partial<T>) => void] {
  const [draft, setDraft] = useState(initial);
  return [draft, (changes) => setDraft((current) => patch(current, changes))];
}

interface Bound<T> {
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** Starts focused and selected, so that typing renames. */
export function NameField({ onChange, ...props }: Bound<string> & Partial<FieldProps>) {
  const select = ({ target }: FocusEvent) => target instanceof HTMLInputElement && target.select();
  return (
    <TextField label="Name" code autoFocus onFocus={select} onChange={(text) => onChange(text.trim())} {...props} />
  );
}

/** For a property that is left out of the schema when it is empty. */
export function OptionalText({
  value = '',
  onChange,
  ...props
}: Bound<string | undefined> & FieldProps & { readonly placeholder?: string }) {
  return <TextField code value={value} onChange={(text) => onChange(text || undefined)} {...props} />;
}

interface FlagProps {
  readonly value: boolean | undefined;
  readonly onChange: (value: true | undefined) => void;
  readonly children: string;
}

/** For a property that is left out of the schema when it is false. */
export function Flag({ value = false, onChange, children }: FlagProps) {
  return (
    <Checkbox isSelected={value} onChange={(isSelected) => onChange(isSelected || undefined)}>
      {children}
    </Checkbox>
  );
}

const COMMON_TYPES = [
  'String',
  'int',
  'Integer',
  'long',
  'Long',
  'boolean',
  'double',
  'BigDecimal',
  'LocalDate',
  'LocalDateTime',
];
const BASIC_OPTIONS = [...new Set([...COMMON_TYPES, ...Object.keys(BASIC), ...PRIMITIVES.keys()])].map((name) => ({
  id: name,
  label: name,
  section: COMMON_TYPES.includes(name) ? 'Common' : 'Other basic types',
}));
const MAX_OPTIONS = 100;

interface TypeFieldProps extends Bound<string>, FieldProps {
  readonly schema: Schema;
  /** The lists whose types it suggests. */
  readonly sections: readonly Section[];
  readonly basic?: boolean;
  /** A type that is not suggested, nor are its subclasses. */
  readonly except?: string;
  readonly placeholder?: string;
}

/** Any name may be typed, since a type that the schema does not define is allowed. */
export function TypeField({ schema, sections, basic, except, value, onChange, ...props }: TypeFieldProps) {
  const all = useMemo((): Option[] => {
    const defined = catalogOf(schema)
      .entries.filter(({ section }) => sections.includes(section))
      .filter(({ definition }) => !except || !catalogOf(schema).inherits(definition.name, except))
      .map(({ section, definition: { name } }) => ({
        id: name,
        label: name,
        section: capitalize(SECTION_NOUNS[section]),
      }));
    return basic ? BASIC_OPTIONS.toSpliced(COMMON_TYPES.length, 0, ...defined) : defined;
  }, [schema, sections, basic, except]);
  const typed = all.some(({ id }) => id === value) && all.length <= MAX_OPTIONS ? '' : value.toLowerCase();
  const options = all.filter(({ id }) => id.toLowerCase().includes(typed)).slice(0, MAX_OPTIONS);
  return <ComboBox code options={options} value={value} onChange={(text) => onChange(text.trim())} {...props} />;
}

export function optionsOf<Id extends string>(labels: Readonly<Record<Id, string>>): Option<Id>[] {
  return (Object.keys(labels) as Id[]).map((id) => ({ id, label: capitalize(labels[id]) }));
}
