export type Rows = readonly (readonly string[])[];

/** What a word processor puts before the tab of a list item. */
const LIST_MARKER = /^ *(?:[^\p{L}\p{N}\s#%$€£]|o|\(?(?:\d+(?:\.\d+)*|[a-z]|[ivx]+)[.)])$/iu;
/** As `cat -n` writes it. */
const LINE_NUMBER = /^ +\d+$/;
const CODE = /^(?:\/\/|\/\*|[#;] |#(?:define|include|undef)\b)|[;{]$|^[\\}]$|^:?=(?: |$)/;
const MOST_WORDS_IN_LONE_ROW = 5;

/**
 * The cells of text with tabs and lines, as spreadsheets copy it. Gives nothing for text whose tabs only indent or align.
 * One row counts only if `takesOneRow`.
 */
export function rowsOf(source: string, takesOneRow: boolean): Rows | undefined {
  if (!source.includes('\t')) return undefined;
  const whole = source.replace(/\r\n?/g, '\n');
  const text = withoutOuterLines(whole);
  const quoted = splitQuoted(text);
  const bare = text.split('\n').map((line) => line.split('\t'));
  const hasDittoMark = bare.some((row) => row.includes('"'));
  const rows = (hasDittoMark ? [bare, quoted] : [quoted, bare]).find(isGrid);
  if (!rows || isLaidOutText(rows)) return undefined;
  if (rows.length > 1) return rows;
  const isShort = (cell: string): boolean => cell.split(' ').length <= MOST_WORDS_IN_LONE_ROW;
  return takesOneRow && (whole.endsWith('\n') || rows[0].every(isShort)) ? rows : undefined;
}

function withoutOuterLines(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end).replace(/^\n+/, '');
}

function splitQuoted(text: string): Rows {
  const rows: string[][] = [[]];
  const separator = /[\t\n]|$/g;
  for (let start = 0; start <= text.length;) {
    const quoted = quotedAt(text, start);
    separator.lastIndex = start + (quoted?.length ?? 0);
    const end = separator.exec(text)?.index ?? text.length;
    rows[rows.length - 1].push(
      quoted?.slice(1, -1).replaceAll('""', '"') ?? text.slice(start, end),
    );
    if (text[end] === '\n') rows.push([]);
    start = end + 1;
  }
  return rows;
}

/** Spreadsheets quote only a cell that needs it, so the quotes of `"Yes"` are its text. */
function quotedAt(text: string, start: number): string | undefined {
  if (text[start] !== '"') return undefined;
  let end = text.indexOf('"', start + 1);
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  if (end < 0 || !/^[\t\n]?$/.test(text.charAt(end + 1))) return undefined;
  return /[\t\n"]/.test(text.slice(start + 1, end)) ? text.slice(start, end + 1) : undefined;
}

/** Under a full first row, some rows may lack their last cells, as programs trim lines. */
function isGrid(rows: Rows): boolean {
  const width = rows[0].length;
  const short = rows.filter((row) => row.length !== width);
  if (width < 2) return false;
  if (short.length === 0) return true;
  const isTrimmed = (row: readonly string[]): boolean =>
    row.length < width && !!row[0] && (row.length > 1 || row === rows.at(-1));
  return (
    width > 2 && rows[0].every(Boolean) && short.length * 2 <= rows.length && short.every(isTrimmed)
  );
}

function isLaidOutText(rows: Rows): boolean {
  const codeRows = rows.filter((row) => row.some((cell) => CODE.test(cell.trim())));
  return (
    rows.every(([first]) => !first.trim() || LINE_NUMBER.test(first)) ||
    rows.every((row) => row.filter((cell) => cell.trim()).length < 2) ||
    rows.every((row) => row.length === 2 && LIST_MARKER.test(row[0])) ||
    codeRows.length * 2 > rows.length
  );
}
