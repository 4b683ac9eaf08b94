const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""(?:\\[\s\S]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
const ELLIPSIS = /\.{3,}|…|\. \. \./;
const FENCE = /```\w*/;
const CURLY_QUOTED = /“[^“”"\n]*”/;
const ODD_SPACE = /[\u00A0\u2000-\u200B\u202F\u3000\uFEFF]/;
const BRACE = /[{}]/;
const PIECE = new RegExp(
  [COMMENT_OR_LITERAL, ELLIPSIS, FENCE, CURLY_QUOTED, ODD_SPACE, BRACE].map((pattern) => pattern.source).join('|'),
  'g',
);

/** What was left out, with the keyword or comma that cannot stand without it. */
const GAP = /\b(?:import|package|extends|implements|throws)[ \t]+[\w.]*\0+;?|,\s*\0+|\0+(?:\s*,)?/g;

/** How far to look around an ellipsis for what it stands for. */
const CONTEXT = 120;

/**
 * Makes Java of a snippet as articles and answers print it: with `...` for what is left out, a Markdown fence,
 * typographic quotes and spaces, or without its last braces. Offsets stay as they were.
 */
export function repairSnippet(text: string): string {
  let open = 0;
  const repaired = text.replace(PIECE, (piece: string, offset: number) => {
    if (piece === '{') open++;
    if (piece === '}') open--;
    if (/^[{}/"']/.test(piece)) return piece;
    if (piece.startsWith('“')) return `"${piece.slice(1, -1)}"`;
    if (!ELLIPSIS.test(piece)) return ' '.repeat(piece.length);
    const end = offset + piece.length;
    return standIn(piece, text.slice(Math.max(0, offset - CONTEXT), offset), text.slice(end, end + CONTEXT));
  });
  return repaired.replace(GAP, (gap) => gap.replace(/./g, ' ')) + '\n}'.repeat(Math.max(0, open));
}

/** A name where a value was left out, and NUL, which marks a gap, where items or members were. */
function standIn(ellipsis: string, before: string, after: string): string {
  const isVarargs = /[\w>\]]\s*$/.test(before) && /^\s*\w+\s*\)/.test(after);
  if (isVarargs) return ellipsis;
  return (/(?:[=+]|return)\s*$/.test(before) ? '$' : '\0').repeat(ellipsis.length);
}
