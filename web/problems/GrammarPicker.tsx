import type { GrammarId } from '../../core/grammar/definitions.ts';
import { editWorkspace, useWorkspace } from '../store/workspace.ts';
import { type Option, Select } from '../ui/Select.tsx';
import { Switch } from '../ui/Toggle.tsx';
import { grammarName } from './grammarNames.ts';

const DESCRIPTIONS: readonly (readonly [GrammarId, string])[] = [
  ['hibernate', 'HQL, as in most Spring Boot and Quarkus applications'],
  ['eclipselink', 'With its extensions: FUNC, SQL, REGEXP, CONNECT BY'],
  ['jpa-3.2', 'Jakarta EE 11: UNION, CAST, ||, an optional SELECT'],
  ['jpa-3.1', 'Jakarta EE 10: EXTRACT, LOCAL DATE, more mathematics'],
  ['jpa-3.0', 'Jakarta EE 9: the jakarta packages'],
  ['jpa-2.2', 'Java EE 8: the java.time types'],
  ['jpa-2.1', 'Java EE 7: TREAT, ON, FUNCTION'],
  ['jpa-2.0', 'Java EE 6: CASE, TYPE, KEY, INDEX'],
  ['jpa-1.0', 'Java EE 5: the first version'],
];

const OPTIONS = DESCRIPTIONS.map(
  ([id, description]): Option<GrammarId> => ({
    id,
    description,
    label: grammarName(id),
    section: id.startsWith('jpa-') ? 'The standard' : 'Providers',
  }),
);

export function GrammarPicker() {
  const grammar = useWorkspace((workspace) => workspace.grammar);
  return (
    <Select
      quiet
      label="Grammar"
      labelPosition="beside"
      options={OPTIONS}
      value={grammar}
      onChange={(grammar) => editWorkspace({ grammar })}
    />
  );
}

export function SpringSwitch() {
  const spring = useWorkspace((workspace) => workspace.spring);
  return (
    <Switch isSelected={spring} onChange={(spring) => editWorkspace({ spring })}>
      Spring Data
    </Switch>
  );
}
