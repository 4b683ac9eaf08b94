import { ChevronDown } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { ToggleButton } from 'react-aria-components';
import { isEntityCell } from '../../core/data/cells.ts';
import { choicesFor, MAX_CHOICES, type ValueChoice } from '../../core/data/choices.ts';
import { holdsText } from '../../core/data/csv/cells.ts';
import type { Cell, Dataset, ParameterValue } from '../../core/data/dataset.ts';
import { isCells, parameterText, readParameter } from '../../core/data/parameter-text.ts';
import { Refusal } from '../../core/data/problem.ts';
import { type Shape, shapeOfType } from '../../core/data/shape.ts';
import { isZoned, temporalKindOf } from '../../core/data/temporal.ts';
import type { Metamodel } from '../../core/schema/metamodel.ts';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/Field.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { Select } from '../ui/Select.tsx';
import styles from './Parameters.module.css';
import { elementTypeOf, type ParameterInfo } from './parameter-info.ts';

interface ValueProps {
  readonly parameter: ParameterInfo;
  /** Undefined until one is given. */
  readonly value: ParameterValue | undefined;
  readonly onChange: (value: ParameterValue | undefined) => void;
}

interface ControlProps extends ValueProps {
  readonly label: string;
  readonly shape: Shape;
}

const INPUT_TYPES = { date: 'date', time: 'time', timestamp: 'datetime-local' } as const;

export function ParameterField({
  metamodel,
  data,
  ...props
}: ValueProps & { readonly metamodel: Metamodel; readonly data: Dataset }) {
  const { parameter, value, onChange } = props;
  const { shape, choices } = useMemo(() => {
    const shape = shapeOfType(elementTypeOf(parameter, metamodel), parameter.temporal);
    return { shape, choices: choicesFor(metamodel, data, shape) };
  }, [parameter, metamodel, data]);
  const beforeNull = useRef<ParameterValue>(undefined);
  const label = `${/^\d+$/.test(parameter.name) ? '?' : ':'}${parameter.name}`;
  const isPicked = choices.length > 0 && (shape.kind !== 'reference' || choices.length < MAX_CHOICES);
  const setNull = (isNull: boolean) => {
    if (isNull) beforeNull.current = value;
    onChange(isNull ? null : beforeNull.current);
  };
  return (
    <div className={styles.parameter}>
      {isPicked ? (
        <PickedValue {...props} {...{ label, shape, choices }} />
      ) : (
        <TypedValue {...props} {...{ label, shape }} />
      )}
      <ToggleButton
        className={styles.null}
        aria-label={`${label} is null`}
        isSelected={value === null}
        onChange={setNull}
      >
        null
      </ToggleButton>
    </div>
  );
}

function PickedValue({
  parameter,
  label,
  shape,
  choices,
  value,
  onChange,
}: ControlProps & { readonly choices: readonly ValueChoice[] }) {
  const idOf = (cell: Cell | bigint) => parameterText(shape, cell);
  const options = choices.map(({ cell, text, caption }) => ({
    id: idOf(cell),
    label: isEntityCell(cell) ? `#${text} ${caption ?? ''}` : text,
    cell,
  }));
  const ids = (isCells(value) ? value : value === undefined || value === null ? [] : [value]).map(idOf);
  const picked = options.filter(({ id }) => ids.includes(id));
  const placeholder =
    value === null ? 'null' : ids.length > 0 ? ids.join(', ') : isCells(value) ? 'empty list' : parameter.typeName;
  if (!parameter.isList) {
    const pick = (id: string) => onChange(options.find((option) => option.id === id)?.cell);
    return (
      <Select
        {...{ label, options, placeholder }}
        labelPosition="beside"
        size="small"
        code
        className={styles.field}
        value={picked[0]?.id}
        onChange={pick}
      />
    );
  }
  const summary = picked.map((option) => option.label).join(', ') || placeholder;
  return (
    <>
      <span className={styles.label}>{label}</span>
      <Menu
        selectionMode="multiple"
        escapeKeyBehavior="none"
        selectedKeys={picked.map(({ id }) => id)}
        onSelectionChange={(keys) =>
          onChange(options.filter(({ id }) => keys === 'all' || keys.has(id)).map(({ cell }) => cell))
        }
        trigger={
          <Button size="small" icon={ChevronDown} className={styles.many} aria-label={`${label} ${summary}`}>
            {summary}
          </Button>
        }
      >
        {options.map(({ id, label }) => (
          <MenuItem key={id} id={id}>
            {label}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

function TypedValue({ parameter: { isList, typeName }, label, shape, value, onChange }: ControlProps) {
  // The text stays as it was typed for as long as the value is the one that it gave.
  const [typed, setTyped] = useState<{ readonly text: string; readonly value: ParameterValue | undefined }>();
  const text = typed && typed.value === value ? typed.text : parameterText(shape, value);
  const reading = text === '' ? undefined : readParameter(shape, isList, text);
  const error = reading instanceof Refusal ? reading.reason : undefined;
  const emptyValue = isList ? [] : shape.kind === 'scalar' && holdsText(shape) ? '' : undefined;
  const change = (text: string) => {
    const read = text === '' ? emptyValue : readParameter(shape, isList, text);
    // Text that doesn't fit is kept, so that a run is refused rather than made with the value before it.
    const value = read instanceof Refusal ? text : read;
    setTyped({ text, value });
    onChange(value);
  };
  const temporal = shape.kind === 'scalar' && !isList && !isZoned(shape) ? temporalKindOf(shape) : undefined;
  const hasPicker = temporal && value !== null && (text === '' || typed?.text === text || reading === text);
  const hint = shape.kind === 'reference' ? `${typeName} by id` : typeName;
  return (
    <TextField
      {...{ label, error }}
      labelPosition="beside"
      size="small"
      code
      className={styles.field}
      type={hasPicker ? INPUT_TYPES[temporal] : 'text'}
      placeholder={value === null ? 'null' : value !== undefined ? 'empty' : isList ? `${hint}: a, b` : hint}
      value={text}
      onChange={change}
    />
  );
}
