import '../ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { whenEditorReady } from '../editor/loadMonaco.ts';
import { restoreTheme } from '../store/theme.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { App } from './App.tsx';
import { contributions, type Feature, type Hook, installFeatures } from './contributions.ts';
import { listenForShortcuts } from './shortcuts.ts';

/** A feature that fails to start must not keep the page from starting. */
async function runHook({ run }: Hook): Promise<void> {
  try {
    await run();
  } catch (error) {
    notify({ tone: 'error', title: 'A part of the page could not start', description: messageOf(error) });
  }
}

async function start(container: HTMLElement): Promise<void> {
  installFeatures(
    Object.values(import.meta.glob<Feature>('../*/feature.{ts,tsx}', { eager: true, import: 'default' })),
  );
  restoreTheme();
  for (const hook of contributions('beforePaint')) await runHook(hook);
  listenForShortcuts();
  createRoot(container).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  await whenEditorReady();
  for (const hook of contributions('whenReady')) void runHook(hook);
}

void start(document.getElementById('app') ?? document.body);
