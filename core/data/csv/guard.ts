/**
 * Text that a spreadsheet would take for a formula, or that reading would change: empty, padded, or the word NULL.
 * Leading apostrophes are skipped, so that guarding can always be undone.
 */
const AT_RISK = /^'*(?:[=+\-@＝＋－＠\s]|$|NULL$|\\N$)|\s$|\r/;

/** An apostrophe in front is how spreadsheets say "this is text". */
export function guardText(text: string): string {
  return AT_RISK.test(text) ? `'${text}` : text;
}

/** The exact text of a cell that `guardText` wrote, or that is written as the formula `="007"`. */
export function guardedText(cell: string): string | undefined {
  if (cell.startsWith("'") && AT_RISK.test(cell.slice(1))) return cell.slice(1);
  return /^="([^"]*)"$/.exec(cell)?.[1];
}
