import { Search } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import {
  SearchField as AriaSearchField,
  TextField as AriaTextField,
  FieldError,
  Input,
  Label,
  type SearchFieldProps,
  Text,
  TextArea,
  type TextFieldProps,
  VisuallyHidden,
} from 'react-aria-components';
import { classes } from './classes.ts';
import styles from './Field.module.css';

export interface FieldProps {
  readonly label: string;
  /** A hidden label is still the accessible name. */
  readonly labelPosition?: 'above' | 'beside' | 'hidden';
  readonly description?: ReactNode;
  /** Marks the field as invalid, and is shown under it. */
  readonly error?: string;
  readonly size?: 'small' | 'medium';
  /** Shows the value in the code face. */
  readonly code?: boolean;
  readonly className?: string;
}

/** Splits a field's props into those of its react-aria root, and a function that puts label and notes around its control. */
export function fieldParts<Props extends FieldProps>(props: Props) {
  const { label, labelPosition = 'above', description, error, size = 'medium', code, className, ...rest } = props;
  const root = {
    className: classes(styles.field, styles[labelPosition], styles[size], code && styles.code, className),
    isInvalid: error !== undefined,
    validationBehavior: 'aria' as const,
    ...rest,
  };
  const caption = (
    <Label className={styles.label} data-label>
      {label}
    </Label>
  );
  const around = (control: ReactNode) => (
    <>
      {labelPosition === 'hidden' ? <VisuallyHidden>{caption}</VisuallyHidden> : caption}
      {control}
      {description && (
        <Text slot="description" className={styles.description}>
          {description}
        </Text>
      )}
      <FieldError className={styles.error}>{error}</FieldError>
    </>
  );
  return { root, around };
}

interface TextProps extends FieldProps, Omit<TextFieldProps, keyof FieldProps | 'children'> {
  readonly placeholder?: string;
  /** Makes it a text area. */
  readonly rows?: number;
  readonly inputRef?: Ref<HTMLInputElement>;
}

export function TextField({ placeholder, rows, inputRef, ...props }: TextProps) {
  const { root, around } = fieldParts(props);
  const control = { className: styles.control, placeholder, spellCheck: false };
  return (
    <AriaTextField autoComplete="off" {...root}>
      {around(rows ? <TextArea rows={rows} {...control} /> : <Input ref={inputRef} {...control} />)}
    </AriaTextField>
  );
}

type SearchProps = FieldProps & Omit<SearchFieldProps, keyof FieldProps | 'children'> & { placeholder?: string };

export function SearchField({ placeholder, ...props }: SearchProps) {
  const { root, around } = fieldParts({ labelPosition: 'hidden' as const, ...props });
  return (
    <AriaSearchField {...root}>
      {around(
        <div className={styles.search}>
          <Search size={14} aria-hidden />
          <Input className={styles.control} placeholder={placeholder ?? props.label} />
        </div>,
      )}
    </AriaSearchField>
  );
}
