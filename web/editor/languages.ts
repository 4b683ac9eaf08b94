import type { languages } from 'monaco-editor/editor';
import { COLOURINGS } from '../ui/colouring/languages.ts';
import { type Block, scanLine } from '../ui/colouring/scanner.ts';
import type { Monaco } from './extension.ts';

export type EditorLanguage = 'jpql' | 'java' | 'json';

function pairs(...marks: string[]): languages.IAutoClosingPairConditional[] {
  return marks.map((pair) => ({ open: pair.charAt(0), close: pair.charAt(1), notIn: ['string', 'comment'] }));
}

const BRACKETS: languages.CharacterPair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

const CONFIGURATIONS: Record<EditorLanguage, languages.LanguageConfiguration> = {
  jpql: {
    comments: { blockComment: ['/*', '*/'] },
    autoClosingPairs: pairs('()', '[]', '{}', "''"),
    wordPattern: /[\p{L}\p{M}\p{N}_$]+/gu,
  },
  java: {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    autoClosingPairs: pairs('()', '[]', '{}', '""', "''"),
  },
  json: { autoClosingPairs: pairs('[]', '{}', '""') },
};

/** A line is coloured in one go, so the rest of a longer one stays plain. */
const MAX_COLOURED_LINE = 20_000;

class LineState implements languages.IState {
  constructor(readonly inside?: Block) {}

  clone(): LineState {
    return this;
  }

  equals(other: LineState): boolean {
    return other.inside === this.inside;
  }
}

/** Monaco colours with the scanner that colours code everywhere else in the page. */
export function registerLanguages(monaco: Monaco): void {
  for (const id of ['jpql', 'java', 'json'] as const) {
    monaco.languages.register({ id });
    monaco.languages.setLanguageConfiguration(id, { brackets: BRACKETS, ...CONFIGURATIONS[id] });
    monaco.languages.setTokensProvider(id, {
      getInitialState: () => new LineState(),
      tokenize(line, { inside }: LineState) {
        const { pieces, open } = scanLine(COLOURINGS[id], line.slice(0, MAX_COLOURED_LINE), inside);
        const tokens = pieces.map(({ start, colour }) => ({ startIndex: start, scopes: colour ?? '' }));
        if (line.length <= MAX_COLOURED_LINE) return { tokens, endState: new LineState(open) };
        return { tokens: [...tokens, { startIndex: MAX_COLOURED_LINE, scopes: '' }], endState: new LineState() };
      },
    });
  }
}
