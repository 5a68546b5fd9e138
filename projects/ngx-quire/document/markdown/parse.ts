import createParser from 'markdown-it';
import type { Env, MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';
import { ɵtooDeep as tooDeep } from 'ngx-quire/document';
import { ɵPLACEHOLDERS as PLACEHOLDERS } from 'ngx-quire/document/merge';
import { ɵMAX_DEPTH as MAX_DEPTH } from 'ngx-quire/document/text';
import { ɵisSafeSource as isSafeSource } from 'ngx-quire/document/tree';
import type { FromMarkdownOptions } from './options';

export const CALLER = 'fromMarkdown';

/** How many cells the short rows of a short text may lack. */
const MISSING_CELLS = 100_000;
const TASK = /^\[([ xX])\](?:[ \t\n]+|$)/;

let parser: MarkdownIt | undefined;

export function parse(source: string, options: FromMarkdownOptions): Token[] {
  parser ??= newParser();
  parser.set({ html: options.html !== 'text', linkify: options.autolink ?? true });
  return parser.parse(source, budgetsFor(source));
}

function newParser(): MarkdownIt {
  // markdown-it drops blocks past `maxNesting`. `checkDepth` refuses those.
  const parser = createParser({ maxNesting: MAX_DEPTH + 2 });
  // Addresses stay as they are written, as in a field. Encoding would break their merge fields.
  parser.normalizeLink = parser.normalizeLinkText = (address) => address;
  parser.validateLink = isSafeSource;
  parser.linkify.add('//', null).add('www.', {
    validate: (text, start, self) => {
      const address = self.matchAtStart(`http://www.${text.slice(start)}`)?.raw ?? '';
      return Math.max(address.length - 'http://www.'.length, 0);
    },
    normalize: (match) => (match.url = `http://${match.url}`),
  });
  parser.core.ruler.after('block', 'depth', checkDepth);
  parser.core.ruler.before('inline', 'tasks', markTasks);
  parser.core.ruler.push('info', ({ tokens }) => {
    for (const token of tokens) token.info &&= parser.utils.unescapeAll(token.info);
  });
  const field = new RegExp(PLACEHOLDERS.source, 'uy');
  parser.inline.ruler.push('field', (state, silent) => readField(field, state, silent));
  return parser;
}

/** markdown-it has budgets for what short input can multiply, past which it leaves tables and links as text, unreported. */
function budgetsFor(source: string): Env {
  const most = Math.max(MISSING_CELLS, Math.floor(source.length / 10));
  let missing = 0;
  return {
    get tableCellBudget(): number {
      return Number.MAX_SAFE_INTEGER;
    },
    set tableCellBudget(left: number) {
      missing += Number.MAX_SAFE_INTEGER - left;
      if (missing > most)
        throw new RangeError(`${CALLER}: the rows of its tables lack more than ${most} cells.`);
    },
    // References cost nothing until they are written, and `render` refuses too much of that.
    get referenceBudget(): undefined {
      return undefined;
    },
    set referenceBudget(_left: unknown) {
      return;
    },
  };
}

function checkDepth({ tokens }: StateCore): void {
  if (tokens.some(({ level, nesting }) => nesting > 0 && level > MAX_DEPTH)) throw tooDeep(CALLER);
}

function markTasks({ tokens }: StateCore): void {
  tokens.forEach((item, index) => {
    if (item.type !== 'list_item_open' || tokens[index + 1].type !== 'paragraph_open') return;
    const line = tokens[index + 2];
    const box = TASK.exec(line.content);
    if (!box) return;
    item.attrSet('data-checked', String(box[1] !== ' '));
    line.content = line.content.slice(box[0].length);
  });
}

/** Keeps the underscores of a merge field from being read as emphasis. */
function readField(field: RegExp, state: StateInline, silent: boolean): boolean {
  field.lastIndex = state.pos;
  if (!field.test(state.src) || field.lastIndex > state.posMax) return false;
  if (!silent)
    state.pending += state.src.slice(state.pos, field.lastIndex).replaceAll('&nbsp;', '\u00a0');
  state.pos = field.lastIndex;
  return true;
}
