import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { capitalize } from '../../core/wording.ts';
import { IconButton } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { Switch } from '../ui/Toggle.tsx';
import type { Details, Field } from './details.ts';
import type { Edit } from './edits.ts';
import { FragmentField, Row } from './FragmentField.tsx';
import styles from './Inspector.module.css';

interface Props {
  readonly field: Field;
  readonly operators: Details['operators'];
  readonly edit: Edit;
  /** Like `edit`, for a control that cannot show a refusal itself. */
  readonly press: Edit;
}

const NONE = 'none';
const inWords = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** A flag goes by the word that it writes. */
function flagLabel(name: string): string {
  if (name.startsWith('wildcard')) return inWords(name).replace('wildcard', '%');
  return name === 'negated' ? 'NOT' : inWords(name).toUpperCase();
}

export function FieldRows(props: Props) {
  const { field, edit, press } = props;
  const { property, value, texts, expected } = field;
  const { name } = property;
  const label = capitalize(inWords(name));
  const set = (value: Field['value']) => ({ type: 'set', property: name, value }) as const;
  switch (property.type) {
    case 'flag':
      return (
        <Row label={flagLabel(name)}>
          <Switch
            className={styles.flag}
            aria-label={flagLabel(name)}
            isSelected={value === true}
            onChange={(isOn) => press(set(isOn))}
          />
        </Row>
      );
    case 'choice':
    case 'operators':
      return (
        <Row label={inWords(name)}>
          <Choice label={label} choices={property.choices} value={value} onChange={(choice) => press(set(choice))} />
        </Row>
      );
    case 'text':
      return (
        <Row label={inWords(name)}>
          <FragmentField label={label} value={String(value)} onCommit={(text) => edit(set(text))} />
        </Row>
      );
    case 'part':
      return (
        <Row label={inWords(name)}>
          <FragmentField
            label={label}
            value={texts[0] ?? ''}
            placeholder={expected ?? NONE}
            onCommit={(text) => edit(set(text.trim() === '' ? undefined : text))}
          />
        </Row>
      );
    case 'list':
      return <ListRows {...props} />;
  }
}

interface ChoiceProps {
  readonly label: string;
  readonly choices: readonly (string | undefined)[];
  readonly value: Field['value'];
  readonly onChange: (choice: string | undefined) => void;
}

function Choice({ label, choices, value, onChange }: ChoiceProps) {
  const options = choices.map((id = NONE) => ({ id, label: id }));
  return (
    <Select
      label={label}
      labelPosition="hidden"
      size="small"
      code
      className={styles.field}
      options={options}
      value={String(value ?? NONE)}
      onChange={(id) => onChange(id === NONE ? undefined : id)}
    />
  );
}

function ListRows({ field: { property, texts, count, expected }, operators, edit, press }: Props) {
  const { name } = property;
  const label = capitalize(inWords(name));
  const move = (from: number, to: number) => press({ type: 'move', property: name, from, to });

  /** The name of the list, and then the operator before each item, if it has any. */
  function heading(index: number) {
    if (index === 0) return inWords(name);
    if (!operators) return undefined;
    const onChange = (operator = '') => press({ type: 'setOperator', index: index - 1, operator });
    return (
      <Choice
        label={`Operator ${index}`}
        choices={operators.choices}
        value={operators.values[index - 1]}
        onChange={onChange}
      />
    );
  }

  return (
    <>
      {texts.map((text, index) => {
        const item = `${inWords(name)} ${index + 1}`;
        const at = { property: name, index };
        return (
          <Row key={item} label={heading(index)}>
            <FragmentField
              label={capitalize(item)}
              value={text}
              placeholder={expected}
              onCommit={(text) => edit({ type: 'replaceItem', ...at, text })}
            />
            <div className={styles.buttons}>
              {count > 1 && (
                <IconButton
                  size="small"
                  icon={index === 0 ? ArrowDown : ArrowUp}
                  label={`Move ${item} ${index === 0 ? 'down' : 'up'}`}
                  onPress={() => move(index, index === 0 ? 1 : index - 1)}
                />
              )}
              <IconButton
                size="small"
                icon={X}
                label={`Remove ${item}`}
                onPress={() => press({ type: 'removeItem', ...at })}
              />
            </div>
          </Row>
        );
      })}
      {count > texts.length && <Row label="">and {(count - texts.length).toLocaleString('en')} more in the tree</Row>}
      <Row label={count === 0 && inWords(name)}>
        <FragmentField
          label={`Add to ${label.toLowerCase()}`}
          value=""
          placeholder="Add"
          onCommit={(text) => edit({ type: 'add', property: name, text })}
        />
      </Row>
    </>
  );
}
