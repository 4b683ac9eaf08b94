import { create } from 'zustand';
import type { Analysis } from '../workers/protocol.ts';

export interface AnalysisState {
  /** The latest answer about the workspace's query. It stays until the next, so its `text` may be a keystroke behind. */
  readonly analysis: Analysis | undefined;
  /** Why the latest text could not be checked. */
  readonly failure: string | undefined;
}

export const useAnalysis = create<AnalysisState>(() => ({ analysis: undefined, failure: undefined }));
