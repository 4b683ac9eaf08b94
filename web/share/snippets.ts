import { type DemoSettings, FRAME_FILE, heightOf, SCRIPT_FILE } from '../embed/settings.ts';
import type { Workspace } from '../store/workspace.ts';
import { toDocument } from '../workspace/format/document.ts';

/** How a demo looks, as opposed to what it holds. */
export type DemoLook = Pick<DemoSettings, 'panes' | 'theme' | 'readonly'>;

/** `site` is the address of the playground's folder, with its final slash. */
export function linkOf(site: string, packed: string, view: 'query' | 'lab' = 'query'): string {
  return `${site}#${view === 'lab' ? '/lab?' : ''}w=${packed}`;
}

export function markdownOf(code: string, language: string, link: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  const target = link.replaceAll('(', '%28').replaceAll(')', '%29');
  return `${fence}${language}\n${code.trimEnd()}\n${fence}\n\n[Open in JPQL Playground](${target})\n`;
}

/** An author will edit the snippet, so all of it is spelled out, even a model too large for a link. */
export function elementOf(site: string, workspace: Workspace, look: DemoLook): string {
  const { query = '', ...settings } = settingsOf(workspace);
  const attributes = Object.entries({ ...settings, ...look })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${attributeOf(name, value)}`);
  // In Markdown, a blank line would end the element.
  const text = escapeHtml(query.trimEnd())
    .replace(/\r\n?/g, '\n')
    .replace(/\n(?=[ \t]*\n)/g, '&#10;');
  const script = `<script ${attributeOf('src', site + SCRIPT_FILE)} async></script>`;
  return `${script}\n\n<jpql-playground${attributes.join('')}>\n${text}\n</jpql-playground>\n`;
}

export function iframeOf(site: string, packed: string, query: string, look: DemoLook): string {
  const given = Object.entries(look).filter(([, value]) => value !== undefined);
  const address = `${site}${FRAME_FILE}#${new URLSearchParams([...given, ['w', packed]])}`.replaceAll('%2C', ',');
  const size = `width="100%" height="${heightOf({ ...look, query }, 'fixed')}"`;
  return `<iframe ${attributeOf('src', address)} title="JPQL demo" ${size} loading="lazy" style="border: 0"></iframe>\n`;
}

function settingsOf(workspace: Workspace): DemoSettings {
  const { query, grammar, spring, parameters, model, schema, data } = toDocument(workspace);
  const json = (value: unknown) => (value ? JSON.stringify(value) : undefined);
  if (!workspace.schema) return { query, model: 'none', grammar, spring: spring ? '' : undefined };
  return {
    query,
    model: schema ? undefined : model,
    grammar,
    spring: spring ? '' : undefined,
    parameters: json(parameters),
    schema: json(schema),
    // A schema of one's own comes without the sample's rows.
    data: json(schema ? workspace.data : data),
  };
}

function attributeOf(name: string, value: string): string {
  if (value === '') return name;
  const text = escapeHtml(value);
  return value.includes('"') ? `${name}='${text.replaceAll("'", '&#39;')}'` : `${name}="${text}"`;
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
