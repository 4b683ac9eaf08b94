import type { ParameterValues } from '../../core/data/dataset.ts';
import { SAMPLES } from '../../core/samples/index.ts';
import { navigate } from '../store/route.ts';
import { modelOf, openWorkspace } from '../store/workspace.ts';

export function openInPlayground(query: string, parameters: ParameterValues = {}): void {
  openWorkspace({ ...modelOf(SAMPLES.company), query, parameters });
  navigate('query');
}
