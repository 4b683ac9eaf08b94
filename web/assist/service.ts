import { complete } from '../../core/assist/completion/complete.ts';
import { inlayHints, semanticTokens } from '../../core/assist/decorations.ts';
import { hover } from '../../core/assist/hover.ts';
import { findDefinition, findUses } from '../../core/assist/navigation.ts';
import { prepareRename, rename } from '../../core/assist/rename.ts';
import { signatureHelp } from '../../core/assist/signature-help.ts';
import { format } from '../../core/format/format.ts';
import type { Options } from '../../core/options.ts';
import type { ServiceContext } from '../workers/context.ts';
import { encodeColours } from './colours.ts';
import type { FormatSettings } from './settings.ts';

/** A shorter word where a variable is declared is sooner its name than the start of a keyword. */
const LETTERS_OF_A_KEYWORD = 4;

function atOffset<Result>(ask: (text: string, offset: number, options: Options) => Result) {
  return ({ options }: ServiceContext, text: string, offset: number) => ask(text, offset, options);
}

export const hoverAt = atOffset(hover);
export const signatureAt = atOffset(signatureHelp);
export const usesAt = atOffset(findUses);
export const definitionAt = atOffset(findDefinition);
export const renamableAt = atOffset(prepareRename);

/** Enter takes the first suggestion, so none may turn the `e` of `FROM Employee e` into EXCEPT. */
export const completionsAt = atOffset((text, offset, options) => {
  const found = complete(text, offset, options);
  const declared = findUses(text, offset, options).find(
    ({ declares, start, end }) => declares && start < offset && offset <= end,
  );
  if (!declared) return found;
  const typed = text.slice(declared.start, offset).toLowerCase();
  const isMeant = (label: string) => typed.length >= LETTERS_OF_A_KEYWORD && label.toLowerCase().startsWith(typed);
  return found.filter(({ label }) => isMeant(label));
});

export function renamed({ options }: ServiceContext, text: string, offset: number, name: string) {
  return rename(text, offset, name, options);
}

export function hints({ options }: ServiceContext, text: string) {
  return inlayHints(text, options);
}

export function colours({ options }: ServiceContext, text: string): Uint32Array {
  return encodeColours(text, semanticTokens(text, options));
}

export function formatted({ options }: ServiceContext, text: string, settings: FormatSettings): string {
  return format(text, { ...options, ...settings });
}
