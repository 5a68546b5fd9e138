// Code blocks as pages draw them, with headers, line numbers and tables, as plain `pre` elements.
import {
  ɵBLOCKS as BLOCKS,
  ɵescapeText as escapeText,
  ɵisElement as isElement,
} from 'ngx-quire/document';
import { rename } from './lists';
import { stylesOf } from './styles';

const LINE_NUMBERS =
  '.linenumber, .line-number, .lineno, .linenos, .line-numbers-rows, .line-number-gutter, .cm-gutters, ' +
  '.react-syntax-highlighter-line-number, .react-line-number, .react-line-numbers';
const CODE_CELLS =
  'td.blob-code, td.diff-text-cell, td.diff-hunk-cell, td.hljs-ln-code, .syntaxhighlighter td.code, td.linenos + td';

const LANGUAGE_CLASS =
  /(?:^|\s)(?:lang(?:uage)?-|highlight-(?:source|text)-|mw-highlight-lang-|brush: ?)([\w+#]+(?:-c\b)?)/i;
const NO_LANGUAGE = /^(?:plain(?:text)?|te?xt|none|null|undefined|auto|code|default)$/;
/** What a header may say, where no class does. */
const LANGUAGE_LABEL =
  /^(?:bash|c|c#|c\+\+|code|cpp|csharp|css|dart|diff|dockerfile|go|html|ini|java|javascript|json|jsx?|kotlin|lua|markdown|php|plaintext|powershell|python|r|ruby|rust|scala|scss|sh|shell|sql|swift|text|toml|tsx?|typescript|xml|yaml|zsh)$/i;
const OTHER_NAMES = new Map([
  ['c#', 'csharp'],
  ['c++', 'cpp'],
  ['shellscript', 'bash'],
  ['javascriptreact', 'jsx'],
  ['typescriptreact', 'tsx'],
  ['jsonc', 'json'],
  ['dockercompose', 'yaml'],
]);

/** The class of a code block in this language, or `''`. */
export function languageClass(name: string | null | undefined): string {
  const given = name?.trim().toLowerCase() ?? '';
  const language = OTHER_NAMES.get(given) ?? given;
  return /^[a-z][\w+#-]{0,29}$/.test(language) && !NO_LANGUAGE.test(language)
    ? `language-${language}`
    : '';
}

/** A block that shows this escaped code. */
export function codeBlock(code: string, attributes = ''): string {
  // A parser drops the first line break.
  return `<pre${attributes}>${code.startsWith('\n') ? '\n' : ''}${code}</pre>`;
}

function languageNamedBy(element: Element | null | undefined): string | undefined {
  if (!element) return undefined;
  const names = `${element.getAttribute('class')} ${element.getAttribute('data-syntaxhighlighter-params')}`;
  return (
    LANGUAGE_CLASS.exec(names)?.[1] ??
    ['data-language', 'data-code-lang', 'data-lang']
      .map((name) => element.getAttribute(name))
      .find(Boolean) ??
    undefined
  );
}

/** The lines that an element shows, escaped. Only elements that are given a start tag stay. */
export function codeIn(
  block: Element,
  startTagOf?: (element: Element) => string | undefined,
): string {
  const parts: string[] = [];
  let isLineStart = true;
  let needsBreak = false;
  const add = (text: string): void => {
    if (needsBreak && !isLineStart && !text.startsWith('\n')) parts.push('\n');
    parts.push(escapeText(text.replaceAll('\u00a0', ' ')));
    needsBreak = false;
    isLineStart = text.endsWith('\n');
  };
  const visit = (parent: Element): void => {
    // A browser leaves out the line breaks between the rows of a grid.
    const hasRows = parent.localName === 'code' && stylesOf(parent).get('display') === 'grid';
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === 3 && node.nodeValue) add(node.nodeValue);
      if (!isElement(node) || node.localName === 'button') continue;
      const name = node.localName;
      const display = stylesOf(node).get('display');
      const isLine =
        hasRows ||
        (display
          ? /^(?:block|flex|grid|table-row)$/.test(display)
          : BLOCKS.has(name) && name !== 'td');
      const startTag = startTagOf?.(node);
      if (!isLineStart && (isLine || (needsBreak && name === 'br'))) add('\n');
      if (name === 'br' || (hasRows && !node.firstChild)) add('\n');
      if (startTag) parts.push(startTag);
      visit(node);
      if (startTag) parts.push(`</${name}>`);
      needsBreak ||= isLine;
    }
  };
  visit(block);
  return parts.join('').replace(/\n$/, '');
}

/** GitHub's files and diffs, and some highlighters, have a row for each line. */
function tableAsCode(table: Element): void {
  const pre = table.ownerDocument.createElement('pre');
  const isDiff = !!table.querySelector(
    '.blob-code-addition, .blob-code-deletion, .diff-text-marker',
  );
  for (const row of table.querySelectorAll('tr')) {
    let before: string | undefined;
    for (const cell of row.querySelectorAll('td')) {
      if (!cell.matches(CODE_CELLS) || cell.matches('.blob-code-empty')) continue;
      const marker = cell.querySelector('.diff-text-marker');
      const sign = cell.matches('.blob-code-addition')
        ? '+'
        : cell.matches('.blob-code-deletion')
          ? '-'
          : marker?.textContent || ' ';
      marker?.remove();
      const inner = cell.querySelector('.blob-code-inner, .diff-text-inner, pre') ?? cell;
      // Both sides of a split diff show a line that has not changed.
      if (sign === ' ' && inner.textContent === before) continue;
      before = inner.textContent;
      const line = pre.appendChild(table.ownerDocument.createElement('div'));
      if (isDiff && !cell.matches('.blob-code-hunk, .diff-hunk-cell')) line.append(sign);
      while (inner.firstChild) line.append(inner.firstChild);
      if (!line.textContent) line.append('\n');
    }
  }
  pre.className = languageClass(isDiff ? 'diff' : table.getAttribute('data-tagsearch-lang'));
  table.replaceWith(pre);
}

/** The words of a block's header, without its buttons. */
function labelIn(header: Element): string {
  const copy = header.cloneNode(true) as Element;
  for (const button of copy.querySelectorAll('button, [role="button"]')) button.remove();
  return copy.textContent.trim();
}

const isBox = (element: Element | null): element is Element =>
  !!element && /^(?:div|span|figure)$|-/.test(element.localName);

/** Removes the header above a block if that only names its language, and gives the name. */
function takeHeader(pre: Element, language: string | undefined): string | undefined {
  let block = pre;
  while (!block.previousElementSibling && isBox(block.parentElement)) block = block.parentElement;
  const header = block.previousElementSibling;
  if (!isBox(header) || header.textContent.length > 200 || header.querySelector('pre, img'))
    return undefined;
  const label = labelIn(header);
  const looksLikeHeader =
    !!header.querySelector('button, [role="button"]') ||
    /head|banner|toolbar|lang|title/i.test(header.getAttribute('class') ?? '');
  const namesLanguage =
    label.toLowerCase() === language?.toLowerCase() ||
    (LANGUAGE_LABEL.test(label) && (looksLikeHeader || label.length > 2));
  if (label ? !namesLanguage : !looksLikeHeader) return undefined;
  header.remove();
  return label;
}

/** Leaves only code in a `pre`, and gives the class of its language. */
function tidyBlock(pre: Element): string {
  const codes = pre.querySelectorAll('code');
  const inner =
    pre.querySelector('pre, .cm-content') ??
    (codes.length === 1 && codes[0].parentElement !== pre && pre.querySelector('div')
      ? codes[0]
      : undefined);
  const parent = pre.parentElement;
  let language = [pre, codes[0], inner, parent, parent?.parentElement]
    .map(languageNamedBy)
    .find(Boolean);
  if (inner) {
    // Chat assistants put the header inside the `pre`.
    inner.remove();
    const label = labelIn(pre);
    language ??= /^\S+$/.test(label) ? label : undefined;
    pre.replaceChildren(inner);
  } else {
    const label = takeHeader(pre, language);
    language ??= label;
  }
  return languageClass(language);
}

/** Gives each code block's class. */
export function tidyCode(body: Element): Map<Element, string> {
  const tables = new Set(
    Array.from(body.querySelectorAll(CODE_CELLS), (cell) => cell.closest('table')),
  );
  for (const table of tables) if (table) tableAsCode(table);
  // Confluence's is a `span`.
  for (const block of body.querySelectorAll(
    '[data-ds--code--code-block]:not(pre), .react-code-lines',
  )) {
    const language = languageClass(languageNamedBy(block));
    rename(block, 'pre').className = language;
  }
  for (const number of body.querySelectorAll(LINE_NUMBERS))
    if (/^[\d\s]*$/.test(number.textContent)) number.remove();

  const classes = new Map<Element, string>();
  for (const pre of body.querySelectorAll('pre'))
    if (!pre.parentElement?.closest('pre')) classes.set(pre, tidyBlock(pre));
  return classes;
}
