/** Takes away the blank lines around a text, and the indentation that it has only for standing in HTML. */
export function dedent(text: string): string {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const indentOf = (line: string) => line.search(/\S/);
  // What follows the opening tag on the same line says nothing of the indentation.
  const indents = lines.slice(1).map(indentOf);
  const common = indents.reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
  const dedented = lines.map((line, index) => (index === 0 ? line.trimStart() : line.slice(common)));
  return dedented.join('\n').replace(/^\s*\n/, '');
}
