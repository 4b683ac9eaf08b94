import { useMemo } from 'react';
import type { Dataset, ParameterValue, ParameterValues } from '../../core/data/dataset.ts';
import { EMPTY_SCHEMA } from '../../core/schema/edit.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import { languageService } from '../workers/client.ts';
import type { LanguageOptions } from '../workers/protocol.ts';
import { ParameterField } from './ParameterField.tsx';
import styles from './Parameters.module.css';
import { useAnswer } from './useAnswer.ts';

const results = languageService<typeof import('./service.ts')>('results');

const MAX_FIELDS = 100;

interface ParameterFieldsProps {
  readonly text: string;
  readonly options: LanguageOptions;
  /** The rows that an entity is picked from. */
  readonly data: Dataset;
  readonly values: ParameterValues;
  readonly onChange: (values: ParameterValues) => void;
}

/** An input for each parameter of a query, fitted to its type. */
export function ParameterFields({
  text,
  options: { grammar, schema, spring },
  data,
  values,
  onChange,
}: ParameterFieldsProps) {
  const question = useMemo(
    () => () => results({ grammar, schema, spring }).parameters(text),
    [text, grammar, schema, spring],
  );
  const parameters = useAnswer(question).value ?? [];
  if (parameters.length === 0) return null;
  const change = (name: string, value: ParameterValue | undefined) => {
    const others = Object.entries(values).filter(([other]) => other !== name);
    onChange(Object.fromEntries(value === undefined ? others : [...others, [name, value]]));
  };
  return (
    <fieldset aria-label="Parameters" className={styles.parameters}>
      {parameters.slice(0, MAX_FIELDS).map((parameter) => (
        <ParameterField
          key={parameter.name}
          parameter={parameter}
          metamodel={metamodelOf(schema ?? EMPTY_SCHEMA)}
          data={data}
          value={Object.hasOwn(values, parameter.name) ? values[parameter.name] : undefined}
          onChange={(value) => change(parameter.name, value)}
        />
      ))}
      {parameters.length > MAX_FIELDS && <p>Only the first {MAX_FIELDS} parameters have inputs.</p>}
    </fieldset>
  );
}
