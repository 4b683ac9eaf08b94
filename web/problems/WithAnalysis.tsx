import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAnalysis } from '../store/analysis.ts';
import { Button } from '../ui/Button.tsx';
import { ErrorState, LoadingState } from '../ui/States.tsx';
import { checkWorkspace } from '../workers/analysis.ts';
import type { Analysis } from '../workers/protocol.ts';

interface WithAnalysisProps {
  /** Shown while the query is blank. */
  readonly empty: ReactNode;
  readonly children: (analysis: Analysis) => ReactNode;
}

/** The states that every pane about the workspace's query goes through. */
export function WithAnalysis({ empty, children }: WithAnalysisProps) {
  const { analysis, failure } = useAnalysis();
  if (failure !== undefined) {
    const retry = (
      <Button size="small" icon={RotateCcw} onPress={checkWorkspace}>
        Try again
      </Button>
    );
    return (
      <ErrorState title="The query could not be checked" action={retry}>
        {failure}
      </ErrorState>
    );
  }
  if (!analysis) return <LoadingState label="Checking…" />;
  return analysis.isBlank ? empty : children(analysis);
}
