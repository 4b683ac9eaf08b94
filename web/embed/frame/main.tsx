import '../../ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { installFeatures } from '../../app/contributions.ts';
import { assistance } from '../../assist/assistance.ts';
import { rerunAsYouType } from '../../results/rerun.ts';
import { applyTheme } from '../../store/theme.ts';
import { openWorkspace } from '../../store/workspace.ts';
import { messageOf } from '../../ui/messageOf.ts';
import { followWorkspace } from '../../workers/analysis.ts';
import type { DemoSettings } from '../settings.ts';
import { Frame, type FrameProps } from './Frame.tsx';
import { followSettings, isInElement, reportHeightOf } from './host.ts';
import { readDemo, themeOf } from './readDemo.ts';

// The frame has a workspace store of its own and no autosave, so nothing here reaches the reader's saved work.
const container = document.getElementById('demo') ?? document.body;
const root = createRoot(container);

/** The settings on show, apart from the theme, which a page may switch without costing the reader their edits. */
let shown: string | undefined;
let isChecking = false;

async function show({ theme, ...settings }: DemoSettings, failure?: string): Promise<void> {
  applyTheme(themeOf({ theme }));
  const key = JSON.stringify([settings, failure]);
  if (key === shown) return;
  shown = key;
  const content = await contentOf(settings, failure);
  if (key !== shown) return;
  if (content.demo) {
    openWorkspace(content.demo.workspace);
    if (!isChecking) followWorkspace();
    isChecking = true;
  }
  root.render(
    <StrictMode>
      <Frame key={key} {...content} />
    </StrictMode>,
  );
}

async function contentOf(settings: DemoSettings, failure: string | undefined): Promise<FrameProps> {
  try {
    return failure ? { failure, query: settings.query } : { demo: await readDemo(settings) };
  } catch (error) {
    return { failure: messageOf(error), query: settings.query };
  }
}

installFeatures([{ monaco: [assistance] }]);
rerunAsYouType();
if (isInElement) reportHeightOf(container);
followSettings(show);
