/** The start of a text, and of each line, tells enough. */
const SAMPLE_LENGTH = 50_000;
const LINE_LENGTH = 2000;

/** What each kind of markup counts for. The weaker ones are common in plain text too. */
const WEIGHTS = {
  fence: 4,
  table: 4,
  task: 4,
  link: 4,
  strong: 4,
  heading: 2,
  list: 2,
  code: 2,
  reference: 2,
  underline: 1,
  quote: 1,
  emphasis: 1,
};
const CLEAR = 4;

type Kind = keyof typeof WEIGHTS;

const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,}(?= ?[\w+#-]*$))/;
const HEADING = /^(#{1,6}) +[^\s#=*-]|^#{1,6} +\*+\w/;
/** Two such lines in a row are a comment, and not headings. */
const HASH = /^#(?: |$)/;
const ITEM = /^ *(?:([-*+])|(\d{1,3})[.)]) +(?=\S)/;
const CODE_SPAN = /(?<![\w`=$"'])(`{1,2})[^`]{1,300}\1(?!`)/g;
const TABLE_RULE = /^\|? *:?-+:? *(?:\| *:?-+:? *)+\|?$|^\| *:?-+:? *\|$/;
const REFERENCE = /^ {0,3}\[[^\]]+\]: +(?:<?https?:|[./#])/;

/** Markup that opens at a word's start and closes at its end, unlike `a**b**c` and `**` in a path. */
const around = (mark: string): RegExp =>
  new RegExp(
    `(?:^|[\\s(“_*]|[^\\0-\\x7f])${mark}(?![\\s*/.,)_~])[^*~]{0,300}?(?<![\\s/(_~*])${mark}(?![\\w/(])`,
  );

const INLINE: readonly (readonly [Kind, RegExp])[] = [
  [
    'link',
    /(?<![\w\])\\])!?\[[^[\]]{0,300}\]\((?:https?:\/\/|mailto:|\.{0,2}\/[\w{]|#\w|[\w./-]+\.(?:md|html?|png|jpe?g|gif|svg|webp|pdf|com|org)\b)[^\s)]*(?: "[^"]*")?\)/i,
  ],
  ['strong', around('\\*\\*')],
  ['strong', around('~~')],
  ['emphasis', around('\\*')],
  ['emphasis', around('_')],
];

/** One such line shows that the text is a program, a patch or a page. */
const OTHER_FORMAT =
  /^(?:#!\/|diff -|@@ -\d|--- a\/|\+\+\+ \S|<\?(?:xml|php)|<!doctype|Traceback \(|\/\*[*!]?(?: |$)|"""|'''|\.\. [\w-]+::)/i;

/** Lines of code, settings and logs. */
const CODE_LINES: readonly RegExp[] = [
  /(?:[{[(]|[\w)\]'"`][)\]]*[)\]'"`];|=>|&&|\\\\)$|^[})\]]+[;,]?$|[=(].*;$/,
  /^(?:\/\/|\/\*|\*\/|-- |\$ |>>> |@\w+[.(]|#(?:include|define|if|ifn?def|endif|pragma)\b)/,
  /^(?:(?:const|let|var|export|local|set) )?[\w$.[\]'"-]+ ?(?:[-+*:?|]?=|<-)(?!=) ?\S/,
  /^(?:import [\w{*"'@]|from \S+ import |(?:def|fn|func|function) \w+ ?\(|class \w+.*[:{]$|package \S+$)/,
  /^(?:return|if|elif|else|for|while|try|except|with)\b.*(?:[:;]|; (?:then|do))$|^(?:fi|done|esac|end)$/,
  /^[\w$.]+\(.*\)[;,]?$/,
  /^(?:[a-z_][\w.-]*|"[^"]*"):(?: |$)|^- +[a-z_][\w.-]*:(?: \S+)?$/,
  /^(?:sudo|npm|npx|yarn|pip3?|apt(?:-get)?|brew|git|cd|echo|curl|docker|mkdir|rm|cp|mv|ls|export|source|chmod|FROM|RUN|COPY|SELECT) \S/,
  /^\[?(?:\d{4}[-/]\d\d[-/]\d\d[ T]\d|\d\d:\d\d:\d\d|(?:INFO|WARN(?:ING)?|ERROR|DEBUG)\b)|^at \S+ ?\(|^\[[\w. -]+\]$/,
];

const isCode = (line: string): boolean => CODE_LINES.some((pattern) => pattern.test(line));

/** A sentence, in a script with capitals or without. A command has options or paths, or is all capitals. */
const isProse = (line: string): boolean =>
  /^[*_“]{0,2}[\p{Lu}\p{Lo}]/u.test(line) &&
  /[\p{Ll}\p{Lo}],? \p{L}+,? \p{Ll}|\p{Lo} ?\p{Lo} ?\p{Lo}|\p{Ll}[.!?]$|^\p{Lu}\p{Ll}+ \p{Ll}{3,}$/u.test(
    line,
  ) &&
  !/ --?\w| \/\w/.test(line) &&
  !isCode(line);

/** Whether plain text is clearly Markdown. In doubt it is not. */
export function isMarkdown(text: string): boolean {
  const lines = withoutFrontMatter(text.slice(0, SAMPLE_LENGTH))
    .split(/\r\n?|\n/)
    .map((line) => line.slice(0, LINE_LENGTH).trimEnd());
  if (isInsideComment(lines)) return false;
  const survey = new Survey();
  for (let index = 0; index < lines.length; index++) {
    const end = fenceEnd(lines, index);
    if (end === undefined) survey.read(lines, index);
    else if (end < lines.length) survey.add('fence');
    index = end ?? index;
  }
  return survey.isMarkdown();
}

/** The settings that site generators read from the top of a file. */
export const FRONT_MATTER = /^\ufeff?---\r?\n([\w-]+:[^]{0,5000}?)\r?\n---(?=\r?\n)/;

const withoutFrontMatter = (text: string): string =>
  text.replace(FRONT_MATTER, '').replace(/^\ufeff/, '');

/** The stars at the edge of a block comment look like bullets. */
function isInsideComment(lines: readonly string[]): boolean {
  const shown = lines.filter(Boolean);
  const starred = shown.filter((line) => /^\s*\*(?:\s|\/?$)/.test(line));
  const isEdge = (line: string): boolean => /^\s*\*(?:\/?$| @\w)/.test(line);
  const isIndented = shown.length > 1 && shown.every((line) => /^\s/.test(line));
  return starred.length * 2 > shown.length && (isIndented || starred.some(isEdge));
}

/** A fence that is not closed holds all the rest. */
function fenceEnd(lines: readonly string[], start: number): number | undefined {
  const fence = FENCE.exec(lines[start])?.[1];
  // A long row of tildes underlines a title.
  if (!fence || /^~{5}/.test(fence)) return undefined;
  const isEnd = (line: string): boolean => /^[\s>]*[`~]+$/.test(line) && line.includes(fence);
  for (let index = start + 1; index < lines.length; index++) if (isEnd(lines[index])) return index;
  return lines.length;
}

/** Counts what speaks for Markdown and what speaks for code, in the lines outside fences. */
class Survey {
  private readonly kinds = new Set<Kind>();
  private lines = 0;
  private markedLines = 0;
  private codeLines = 0;
  private items = 0;
  private markers = new Set<string>();
  private lastNumber?: number;
  /** Whether Markdown would read a list otherwise than a reader of plain text does. */
  private isOddList = false;
  private hasSection = false;
  private isOtherFormat = false;
  private isInList = false;
  private isInIndentedCode = false;

  isMarkdown(): boolean {
    const { kinds, lines, codeLines } = this;
    if (this.isOtherFormat || codeLines * 4 > lines || codeLines > this.markedLines) return false;
    const isMostlyList = kinds.has('list') && this.items * 2 >= lines && !this.isOddList;
    if (codeLines === 0 && (this.hasSection || isMostlyList)) return true;
    return [...kinds].reduce((sum, kind) => sum + WEIGHTS[kind], 0) >= CLEAR;
  }

  add(...kinds: Kind[]): void {
    for (const kind of kinds) this.kinds.add(kind);
    if (kinds.length > 0) this.markedLines++;
    this.lines++;
  }

  read(lines: readonly string[], index: number): void {
    const line = lines[index];
    if (!line) return;
    const before = lines[index - 1] ?? '';
    const isIndented = /^(?: {4}| {0,3}\t)/.test(line);
    this.isInIndentedCode = isIndented && !this.isInList && (this.isInIndentedCode || !before);
    if (this.isInIndentedCode) return;
    if (OTHER_FORMAT.test(line)) this.isOtherFormat = true;

    const text = line.trim();
    const item = ITEM.exec(text);
    const wasInList = this.isInList;
    this.isInList = !!item || (wasInList && (!!before || text !== line));
    const bare = text.replace(CODE_SPAN, '\0');
    const isComment = HASH.test(line) && (HASH.test(before) || HASH.test(lines[index + 1] ?? ''));
    if (isComment || isCode(bare)) {
      this.codeLines++;
      return this.add();
    }
    if (isIndented && !wasInList) return this.add();

    const kinds = INLINE.filter(([, pattern]) => pattern.test(bare)).map(([kind]) => kind);
    if (bare !== text) kinds.push('code');
    if (item) {
      if (text === line) this.addItem(item[1], item[2]);
      else if (wasInList && this.items > 0) this.items++;
      if (wasInList) kinds.push('list');
      if (/^\[[ xX]\] \S/.test(text.slice(item[0].length))) kinds.push('task');
    } else if (HEADING.test(line)) {
      kinds.push('heading');
      const next = lines[index + 1] || lines[index + 2] || '';
      this.hasSection ||= isProse(next) || ITEM.test(next) || isSubheading(next, line);
    } else if (TABLE_RULE.test(text) && cellCount(text) === cellCount(before.trim())) {
      kinds.push('table');
    } else if (REFERENCE.test(line)) {
      kinds.push('reference');
    } else if (/^(?:={3,}|-{3,})$/.test(line) && before) {
      kinds.push('underline');
    } else if (line.startsWith('> ')) {
      kinds.push('quote');
    }
    if (!item && wasInList && before && text === line) this.isOddList = true;
    this.add(...kinds);
  }

  private addItem(bullet: string | undefined, digits: string | undefined): void {
    const { markers, lastNumber } = this;
    this.items++;
    markers.add(bullet ?? '');
    // A patch has both, and numbers that skip would be counted anew.
    const number = (this.lastNumber = digits ? Number(digits) : lastNumber);
    const skips = !!digits && lastNumber !== undefined && number !== 1 && number !== lastNumber + 1;
    if (skips || (markers.has('+') && markers.has('-'))) this.isOddList = true;
  }
}

const isSubheading = (line: string, heading: string): boolean =>
  HEADING.test(line) && line.indexOf(' ') === heading.indexOf(' ') + 1;

const cellCount = (row: string): number =>
  row.includes('|') ? row.replace(/^\||\|$|\\\|/g, '').split('|').length : 0;
