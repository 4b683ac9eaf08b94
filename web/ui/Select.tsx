import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  ComboBox as AriaComboBox,
  Select as AriaSelect,
  Button,
  Header,
  Input,
  ListBox,
  ListBoxItem,
  ListBoxSection,
  SelectValue,
} from 'react-aria-components';
import { classes } from './classes.ts';
import styles from './Field.module.css';
import { type FieldProps, fieldParts } from './Field.tsx';
import list from './Popover.module.css';
import { Choice, Popover } from './Popover.tsx';

export interface Option<Id extends string = string> {
  readonly id: Id;
  readonly label: string;
  readonly description?: ReactNode;
  /** The heading that it is listed under. */
  readonly section?: string;
}

function Options({ options }: { readonly options: readonly Option[] }) {
  const itemsOf = (section: string | undefined) =>
    options
      .filter((option) => option.section === section)
      .map(({ id, label, description }) => (
        <ListBoxItem key={id} id={id} textValue={label} className={list.item}>
          <Choice description={description}>{label}</Choice>
        </ListBoxItem>
      ));
  const sections = new Set(options.flatMap((option) => option.section ?? []));
  return (
    <Popover placement="bottom start">
      <ListBox className={list.list}>
        {itemsOf(undefined)}
        {[...sections].map((section) => (
          <ListBoxSection key={section}>
            <Header className={list.heading}>{section}</Header>
            {itemsOf(section)}
          </ListBoxSection>
        ))}
      </ListBox>
    </Popover>
  );
}

interface SelectProps<Id extends string> extends FieldProps {
  readonly options: readonly Option<Id>[];
  readonly value: Id | undefined;
  readonly onChange: (id: Id) => void;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
  /** Without a border, for toolbars. */
  readonly quiet?: boolean;
}

export function Select<Id extends string>({ options, value, onChange, quiet, ...props }: SelectProps<Id>) {
  const { root, around } = fieldParts(props);
  const choose = (key: unknown) => {
    const option = options.find(({ id }) => id === key);
    if (option) onChange(option.id);
  };
  return (
    <AriaSelect {...root} value={value ?? null} onChange={choose}>
      {around(
        <Button className={classes(styles.control, styles.trigger, quiet && styles.quiet)}>
          <SelectValue className={styles.value}>
            {({ selectedText, isPlaceholder, defaultChildren }) => (isPlaceholder ? defaultChildren : selectedText)}
          </SelectValue>
          <ChevronDown size={14} aria-hidden />
        </Button>,
      )}
      <Options options={options} />
    </AriaSelect>
  );
}

interface ComboBoxProps extends FieldProps {
  /** Suggestions: any other text is allowed too. */
  readonly options: readonly Option[];
  readonly value: string;
  /** Called on each keystroke, and with the label of a suggestion that is picked. */
  readonly onChange: (text: string) => void;
  /** Called when a suggestion is picked, on Enter and on leaving the field. */
  readonly onCommit?: (text: string) => void;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
  readonly autoFocus?: boolean;
}

export function ComboBox({ options, value, onChange, onCommit, placeholder, ...props }: ComboBoxProps) {
  const { root, around } = fieldParts(props);
  const commit = (key: unknown) => {
    const text = options.find(({ id }) => id === key)?.label ?? value;
    if (text !== value) onChange(text);
    onCommit?.(text);
  };
  return (
    <AriaComboBox
      {...root}
      allowsCustomValue
      inputValue={value}
      onInputChange={onChange}
      value={null}
      onChange={commit}
    >
      {around(
        <div className={styles.combo}>
          <Input className={styles.control} placeholder={placeholder} spellCheck={false} />
          <Button>
            <ChevronDown size={14} aria-hidden />
          </Button>
        </div>,
      )}
      <Options options={options} />
    </AriaComboBox>
  );
}
