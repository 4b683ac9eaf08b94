import { findSample, SAMPLES, type Sample } from '../../core/samples/index.ts';
import { EMPTY_SCHEMA } from '../../core/schema/edit.ts';
import { countOf } from '../../core/wording.ts';
import { firstExampleOf, isGivenQuery, settingsOf } from '../examples/examples.ts';
import { getWorkspace, modelOf, openWorkspace, useWorkspace } from '../store/workspace.ts';
import { type Option, Select } from '../ui/Select.tsx';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import { isOwn, type Model, NO_MODEL, openModel, sampleOf, useOwnModel } from './models.ts';

const SAMPLE_OPTIONS = Object.values(SAMPLES).map(({ id, title, description }) => ({ id, label: title, description }));

const OTHER_OPTIONS: readonly Option[] = [
  { id: 'new', label: 'New model', description: 'Start from nothing, or import Java entities' },
  { id: 'none', label: 'No schema', description: 'Check only what needs no entities' },
];

export function ModelPicker() {
  const selected = useWorkspace((workspace) => (isOwn(workspace) ? 'own' : (sampleOf(workspace)?.id ?? 'none')));
  const putAside = useOwnModel((state) => state.model);
  const schema = useWorkspace((workspace) => (selected === 'own' ? workspace : putAside)?.schema);
  const origin = useWorkspace((workspace) => (selected === 'own' ? workspace : putAside)?.model);
  const own = selected === 'own' || putAside ? [ownOption({ schema, model: origin })] : [];

  const choose = (id: string) => {
    const sample = findSample(id);
    if (sample) openSample(sample);
    else if (id === 'own' && putAside) openModel(putAside);
    else openModel({ ...NO_MODEL, schema: id === 'new' ? EMPTY_SCHEMA : undefined });
  };
  return (
    <Select
      label="Model"
      labelPosition={useIsNarrow() ? 'hidden' : 'beside'}
      quiet
      options={[...own, ...SAMPLE_OPTIONS, ...OTHER_OPTIONS]}
      value={selected}
      onChange={(id) => id !== selected && choose(id)}
    />
  );
}

function ownOption({ model, schema }: Pick<Model, 'model' | 'schema'>): Option {
  const origin = findSample(model ?? '');
  const count = schema?.entities.length ?? 0;
  return {
    id: 'own',
    label: origin ? `${origin.title}, edited` : 'Your model',
    description: `Your own, with ${countOf(count, 'entity', 'entities')}`,
  };
}

/** The user's own query stays. An example gives way to one that fits the sample. */
function openSample(sample: Sample): void {
  const workspace = getWorkspace();
  const example = sample.id !== workspace.model && isGivenQuery(workspace.query) ? firstExampleOf(sample) : undefined;
  openWorkspace({ ...workspace, ...modelOf(sample), ...(example && settingsOf(example)) });
}
