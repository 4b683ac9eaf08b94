import type { Feature } from '../app/contributions.ts';
import { BeyondTheSample } from './BeyondTheSample.tsx';
import { ModelPicker } from './ModelPicker.tsx';
import { rememberOwnModel } from './models.ts';
import { Overlays } from './Overlays.tsx';
import { SchemaPane } from './SchemaPane.tsx';

export default {
  beforePaint: [{ order: 90, run: rememberOwnModel }],
  queryHeader: [{ label: 'Model', order: 20, Component: ModelPicker }],
  schemaPane: [{ label: 'Schema', Component: SchemaPane }],
  problemFixes: [{ label: 'Other schemas', Component: BeyondTheSample }],
  overlays: [{ label: 'Schema dialogs', Component: Overlays }],
  shortcuts: [
    { group: 'Schema', keys: 'Enter', label: 'Edit the attribute, or open the type' },
    { group: 'Schema', keys: 'F2', label: 'Edit or rename' },
    { group: 'Schema', keys: 'Delete', label: 'Remove' },
    { group: 'Schema', keys: 'Mod+Z', label: 'Undo a schema edit' },
    { group: 'Schema', keys: 'Mod+Shift+Z', label: 'Redo a schema edit' },
  ],
} satisfies Feature;
