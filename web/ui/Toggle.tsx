import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  CheckboxButton,
  CheckboxField,
  type CheckboxFieldProps,
  SwitchButton,
  SwitchField,
  type SwitchFieldProps,
  ToggleButton,
  ToggleButtonGroup,
} from 'react-aria-components';
import type { Option } from './Select.tsx';
import styles from './Toggle.module.css';

type Labelled<Props> = Omit<Props, 'children'> & { readonly children?: ReactNode };

export function Switch({ children, ...props }: Labelled<SwitchFieldProps>) {
  return (
    <SwitchField {...props}>
      <SwitchButton className={styles.toggle}>
        <span className={styles.track} />
        {children}
      </SwitchButton>
    </SwitchField>
  );
}

export function Checkbox({ children, ...props }: Labelled<CheckboxFieldProps>) {
  return (
    <CheckboxField {...props}>
      <CheckboxButton className={styles.toggle}>
        <span className={styles.box}>
          <Check size={11} strokeWidth={3.5} aria-hidden />
        </span>
        {children}
      </CheckboxButton>
    </CheckboxField>
  );
}

interface SegmentsProps<Id extends string> {
  readonly label: string;
  readonly options: readonly Option<Id>[];
  readonly value: Id;
  readonly onChange: (id: Id) => void;
}

/** One choice out of a few, all in view. Each has the `radio` role. */
export function Segments<Id extends string>({ label, options, value, onChange }: SegmentsProps<Id>) {
  return (
    <ToggleButtonGroup aria-label={label} className={styles.segments} selectedKeys={[value]} disallowEmptySelection>
      {options.map(({ id, label }) => (
        <ToggleButton key={id} id={id} className={styles.segment} onPress={() => onChange(id)}>
          {label}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
