import {
  ɵescapeText as escapeText,
  ɵparseInert as parseInert,
  ɵunescapeHtml as unescapeHtml,
} from 'ngx-quire/document';
import type { Clipboard, Pasted } from '../clipboard';
import { codeBlock, codeIn, languageClass } from './code';
import { backgroundOf } from './colors';
import { shownText } from './look';
import { withLineAfter } from './read-web';
import { hasPageStyles, setsMonospace, spacesIn } from './styles';

/** The language that VS Code and Monaco name: `''` if they name none, and `undefined` for another source. */
function modeOf(data: string): string | undefined {
  try {
    const { mode } = JSON.parse(data) as { mode?: unknown };
    return typeof mode === 'string' ? mode : '';
  } catch {
    return undefined;
  }
}

/** The one box, in the theme's colours and a font of fixed width, that editors and terminals copy. */
function editorBox(html: string): Element | undefined {
  if (!/background/i.test(html) || hasPageStyles(html)) return undefined;
  const { body } = parseInert(html);
  const box = body.firstElementChild;
  if (!box || box.textContent.trim() !== body.textContent.trim() || !backgroundOf(box))
    return undefined;
  if (box.hasAttribute('class') || box.querySelector('p, a, img, li, table')) return undefined;
  // JetBrains has a `pre` in the box.
  const text = box.querySelector(':scope > pre:only-child') ?? box;
  const isCode =
    text.localName === 'pre'
      ? setsMonospace(text) !== undefined
      : spacesIn(text) === 'kept' && setsMonospace(text);
  return isCode ? box : undefined;
}

/** macOS writes a paragraph for each line of Terminal or Xcode. */
function isCocoaCode(html: string): boolean {
  if (!html.includes('content="Cocoa HTML Writer"')) return false;
  const fonts = html.match(/[{ ]font: [^;}]{0,100}/g);
  return !!fonts && fonts.every((font) => /mono|menlo|monaco/i.test(font));
}

/** Reads a copy from a code editor or a terminal. Its lines are a code block, and a part of one line is text. */
export function readCodeEditor({ isFiltered, getData, place }: Clipboard): Pasted | undefined {
  if (isFiltered) return undefined;
  const mode = modeOf(getData('vscode-editor-data'));
  const html = getData('text/html');
  const box = editorBox(html);
  if (mode === undefined && !box && !isCocoaCode(html)) return undefined;
  // The text has the tabs, which the HTML has as spaces.
  const text = getData('text/plain') || (box ? unescapeHtml(codeIn(box)) : '');
  if (!text) return undefined;
  const lines = text.split(/\r\n?|\n/);
  while (lines.length > 1 && !lines[lines.length - 1].trim()) lines.pop();
  if (lines.length === 1)
    return { html: shownText(lines[0] === text ? text : lines[0].trim(), 'kept', false) };
  if (mode === 'plaintext' || mode === 'markdown' || place.singleLine)
    return { html: lines.map((line) => `<p>${shownText(line, 'kept', true)}</p>`).join('') };
  const language = languageClass(mode);
  const block = codeBlock(escapeText(lines.join('\n')), language && ` class="${language}"`);
  return { html: withLineAfter(block, place) };
}
