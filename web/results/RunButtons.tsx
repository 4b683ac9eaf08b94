import { CircleStop, Play } from 'lucide-react';
import { Button } from '../ui/Button.tsx';
import { runNow, stop } from './runner.ts';
import { useResults } from './store.ts';

export const RUN_KEYS = 'Mod+Enter';

export function RunButtons() {
  const isSlow = useResults(({ activity }) => activity === 'slow');
  return (
    <>
      <Button
        size="small"
        variant={isSlow ? 'danger' : 'quiet'}
        icon={CircleStop}
        collapses
        isDisabled={!isSlow}
        onPress={stop}
      >
        Stop
      </Button>
      <Button size="small" variant="primary" icon={Play} tooltip="Run the query" shortcut={RUN_KEYS} onPress={runNow}>
        Run
      </Button>
    </>
  );
}
