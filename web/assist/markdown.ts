import type { Hover } from '../../core/assist/hover.ts';

/** Monaco shows hovers as Markdown, while a hover may quote the query or the schema, which must stay text. */
export function markdownOf({ signature, mapping, help, availability }: Hover): string[] {
  const sentences = [help && plain(help), availability && `*${plain(availability)}*`];
  return [
    (mapping ? fenced(mapping, 'java') : '') + fenced(signature, 'jpql'),
    sentences.filter(Boolean).join('\n\n'),
  ].filter(Boolean);
}

function plain(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\s+/g, ' ');
}

function fenced(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}\n`;
}
