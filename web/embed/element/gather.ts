import { ATTRIBUTES, type DemoSettings } from '../settings.ts';
import { dedent } from './dedent.ts';

/** The element's text and attributes, as they stand. */
export function settingsOf(element: Element): DemoSettings {
  const given = ATTRIBUTES.flatMap((name) => (element.hasAttribute(name) ? [[name, element.getAttribute(name)]] : []));
  return { ...Object.fromEntries(given), query: dedent(element.textContent ?? '') };
}

/** The page fetches these, since they are usually its own files, and the frame may connect only to its own site. */
export async function withJson(settings: DemoSettings): Promise<DemoSettings> {
  const [schema, data] = await Promise.all([settings.schema, settings.data].map(jsonOf));
  return { ...settings, schema, data };
}

/** Demos on one page tend to share a model. */
const files = new Map<string, Promise<string>>();

/** `source` is JSON, the `#id` of an element that holds it, or the address of a file. */
async function jsonOf(source: string | undefined): Promise<string | undefined> {
  if (source === undefined || /^\s*([{[]|$)/.test(source)) return source;
  if (source.startsWith('#')) {
    const holder = document.getElementById(source.slice(1));
    if (!holder) throw new Error(`The page has no element ${source}.`);
    return holder.textContent ?? '';
  }
  const url = new URL(source, document.baseURI).href;
  const file = files.get(url) ?? download(url);
  files.set(url, file);
  return file;
}

async function download(url: string): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response.text();
  files.delete(url);
  throw new Error(`${url} could not be loaded${response ? `: the server answered ${response.status}` : ''}.`);
}
