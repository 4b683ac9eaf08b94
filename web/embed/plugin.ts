import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build, normalizePath, type Plugin } from 'vite';
import { DEMO_FILE, FRAME_FILE, SCRIPT_FILE } from './settings.ts';

const pathOf = (relative: string) => normalizePath(fileURLToPath(new URL(relative, import.meta.url)));

/** Each page by its address in the site, which is for good, with its source. */
const PAGES = new Map([
  [FRAME_FILE, 'web/embed/frame/frame.html'],
  [DEMO_FILE, 'web/embed/demo/demo.html'],
]);

const ROOT = pathOf('../../');

/** A classic script that imports nothing, so that another origin can load it from a host that sends no CORS headers. */
export async function buildElementScript(): Promise<string> {
  const lib = { entry: pathOf('element/main.ts'), name: 'JpqlPlayground', formats: ['iife' as const] };
  const results = await build({ configFile: false, publicDir: false, logLevel: 'warn', build: { write: false, lib } });
  const [result] = [results].flat();
  if (!result || !('output' in result)) throw new Error(`${SCRIPT_FILE} was not built.`);
  return result.output[0].code;
}

/** Adds the element's script, the frame and the demo page to the top of the site. */
export function embedding(): Plugin {
  const sourceOf = (id: string) => (id.startsWith(ROOT) ? PAGES.get(id.slice(ROOT.length)) : undefined);
  return {
    name: 'embedding',
    enforce: 'pre',
    config: () => ({
      build: { rolldownOptions: { input: ['index.html', ...PAGES.keys()].map((page) => ROOT + page) } },
      optimizeDeps: { entries: ['index.html', ...PAGES.values()] },
    }),
    // Vite puts a page where its source is, so the sources are presented as lying in the root.
    resolveId: (id) => (sourceOf(id) ? id : undefined),
    load(id) {
      const source = sourceOf(id);
      return source && readFile(ROOT + source, 'utf8');
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: SCRIPT_FILE, source: await buildElementScript() });
    },
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const file = request.url?.slice(1).split('?')[0] ?? '';
        if (PAGES.has(file)) request.url = `/${PAGES.get(file)}`;
        if (file !== SCRIPT_FILE) return next();
        buildElementScript().then((script) => response.setHeader('Content-Type', 'text/javascript').end(script), next);
      });
    },
  };
}
