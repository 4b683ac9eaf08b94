import { quoted } from '../strings.ts';

export type JavaForm = 'string' | 'textBlock' | 'annotation';

const INDENT = '    ';

/** Writes a query as Java: a string or concatenation, a text block, or Spring Data's `@Query`. */
export function queryToJava(query: string, form: JavaForm): string {
  const lines = query.trim().split(/\r\n?|\n/);
  switch (form) {
    case 'string':
      return concatenation(lines);
    case 'textBlock':
      return textBlock(lines);
    case 'annotation':
      return `@Query(${lines.length > 1 ? textBlock(lines) : concatenation(lines)})`;
  }
}

/** Lines are joined by a space, unless their ends matter: after a line comment, or inside a string literal. */
function concatenation(lines: readonly string[]): string {
  const endsMatter = lines.some((line) => /--|\/\/|['"]/.test(line.replace(/'[^']*'|"[^"]*"/g, '')));
  const kept = endsMatter ? lines : lines.map((line) => line.trim()).filter(Boolean);
  const joint = endsMatter ? '\n' : ' ';
  const literals = kept.map((line, index) => quoted(index < kept.length - 1 ? line + joint : line));
  return literals.join(`\n${INDENT}+ `) || '""';
}

function textBlock(lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    line
      .replaceAll('\\', '\\\\')
      .replaceAll('"""', '""\\"')
      // Java strips white space from the end of each line.
      .replace(/\s$/, (space) => (space === ' ' ? '\\s' : space === '\t' ? '\\t' : space)),
  );
  return `"""\n${escaped.map((line) => line && INDENT + line).join('\n')}\n${INDENT}"""`;
}
