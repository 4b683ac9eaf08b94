import { useEffect, useMemo, useState } from 'react';
import type { Problem } from '../../core/problem.ts';
import { useWorkspace } from '../store/workspace.ts';
import { languageService } from '../workers/client.ts';
import { latestOnly } from '../workers/latestOnly.ts';
import type { LanguageOptions } from '../workers/protocol.ts';

const lab = languageService<typeof import('./service.ts')>('lab');

interface Checked {
  readonly script: string;
  readonly problems: readonly Problem[];
}

async function check({ script, options }: { script: string; options: LanguageOptions }): Promise<Checked> {
  // If the checker cannot load there are no squiggles, and Run tells why.
  const problems =
    script.trim() === ''
      ? []
      : await lab(options)
          .check(script)
          .catch(() => []);
  return { script, problems };
}

/** The problems of the workspace's script, with the text that they are about. */
export function useScriptProblems(): Checked {
  const script = useWorkspace((workspace) => workspace.script);
  const schema = useWorkspace((workspace) => workspace.schema);
  const grammar = useWorkspace((workspace) => workspace.grammar);
  const [checked, setChecked] = useState<Checked>({ script: '', problems: [] });
  const request = useMemo(() => latestOnly(check, setChecked), []);
  useEffect(() => request({ script, options: { schema, grammar, spring: false } }), [request, script, schema, grammar]);
  return checked;
}
