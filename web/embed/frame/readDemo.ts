import { Refusal } from '../../../core/data/problem.ts';
import { DEFAULT_SAMPLE } from '../../../core/samples/index.ts';
import { listOf } from '../../../core/wording.ts';
import type { ThemeChoice } from '../../store/theme.ts';
import type { Workspace } from '../../store/workspace.ts';
import { toDocument, WORKSPACE_VERSION } from '../../workspace/format/document.ts';
import { unpack } from '../../workspace/format/link.ts';
import { readWorkspace, Unreadable } from '../../workspace/format/read.ts';
import { type DemoSettings, PANES, type PaneId, panesOf, wordsOf } from '../settings.ts';

/** Characters in the schema, the data or the parameters of a demo. */
export const MAX_JSON_LENGTH = 10_000_000;

export interface Demo {
  readonly workspace: Workspace;
  readonly panes: readonly PaneId[];
  readonly isReadOnly: boolean;
}

/** A mistake in the settings throws `Unreadable`, so that the author sees it rather than another demo than was meant. */
export async function readDemo(settings: DemoSettings): Promise<Demo> {
  const known = [...Object.keys(PANES), 'editor', 'none'];
  const unknown = wordsOf(settings.panes ?? '').find((word) => !known.includes(word));
  if (unknown) throw new Unreadable(`There is no pane "${unknown}", only ${listOf(Object.keys(PANES), 'and')}.`);
  return { workspace: await workspaceOf(settings), panes: panesOf(settings), isReadOnly: isOn(settings.readonly) };
}

export function themeOf({ theme }: DemoSettings): ThemeChoice {
  const name = wordOf(theme);
  return name === 'light' || name === 'dark' ? name : 'system';
}

/** Each setting takes the place of the same part of `w`, a packed workspace. */
async function workspaceOf(settings: DemoSettings): Promise<Workspace> {
  const schema = await jsonOf('schema', settings.schema);
  const model = wordOf(settings.model);
  const start = { version: WORKSPACE_VERSION, model: schema ? undefined : DEFAULT_SAMPLE.id };
  const base = settings.w === undefined ? start : toDocument(await unpack(settings.w));
  const given = {
    query: settings.query,
    grammar: wordOf(settings.grammar),
    spring: settings.spring === undefined ? undefined : isOn(settings.spring),
    parameters: await jsonOf('parameters', settings.parameters),
    model: model === 'none' ? null : model,
    schema,
    data: await jsonOf('data', settings.data),
  };
  const parts = Object.entries(given).filter(([, value]) => value !== undefined);
  return readWorkspace({ ...base, ...Object.fromEntries(parts) });
}

async function jsonOf(name: string, text: string | undefined): Promise<unknown> {
  if (!text?.trim()) return undefined;
  if (text.length > MAX_JSON_LENGTH) {
    throw new Unreadable(`"${name}" has more than ${MAX_JSON_LENGTH.toLocaleString('en')} characters, the limit.`);
  }
  // Most demos have no JSON, and do without its parser.
  const { parseExactJson } = await import('../../../core/data/json.ts');
  const value = parseExactJson(text);
  if (value instanceof Refusal) throw new Unreadable(`"${name}" is not valid JSON. ${value.reason}`);
  return value;
}

function wordOf(setting: string | undefined): string | undefined {
  return setting?.trim().toLowerCase() || undefined;
}

/** As in HTML, being there is enough. Templates and addresses spell out "false" too. */
function isOn(flag: string | undefined): boolean {
  return flag !== undefined && !['false', '0'].includes(wordOf(flag) ?? '');
}
