import { Play, Square } from 'lucide-react';
import { Button, IconButton } from '../ui/Button.tsx';
import { runNow, stop } from './runner.ts';
import { useResults } from './store.ts';

export const RUN_KEYS = 'Mod+Enter';

export function RunButtons() {
  const isSlow = useResults(({ activity }) => activity === 'slow');
  return (
    <>
      <IconButton
        size="small"
        variant={isSlow ? 'danger' : 'quiet'}
        icon={Square}
        label="Stop"
        isDisabled={!isSlow}
        onPress={stop}
      />
      <Button size="small" variant="primary" icon={Play} tooltip="Run the query" shortcut={RUN_KEYS} onPress={runNow}>
        Run
      </Button>
    </>
  );
}
