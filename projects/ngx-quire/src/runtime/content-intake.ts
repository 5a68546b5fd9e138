import type { Injector } from '@angular/core';
import {
  escapeHtml,
  ɵBLOCKS as BLOCKS,
  ɵisBlock as isBlock,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import type { EditorOptions } from '../api/editor-options';
import { EditorTranslator } from '../api/translator';
import { refusalOf } from '../content/limits';
import { Sanitizer } from '../content/sanitizer';
import type { Callbacks } from './callbacks';

/** HTML that is past a limit. The message is translated. */
export class Refusal extends Error {}

/** The one way in for HTML: values, pastes and insertions are checked and cleaned alike. */
export class ContentIntake {
  private readonly sanitizer: Sanitizer;
  private readonly translator: EditorTranslator;

  constructor(
    injector: Injector,
    private readonly options: EditorOptions,
    private readonly callbacks: Callbacks,
  ) {
    this.sanitizer = injector.get(Sanitizer);
    this.translator = injector.get(EditorTranslator);
  }

  check(html: string): void {
    const refusal = refusalOf(html, this.translator);
    if (refusal) throw new Refusal(refusal);
  }

  /** Safe, canonical HTML, ready to go into the editor. */
  clean(html: string, artefacts: Artefacts): string {
    return html && serialize(this.parse(html), artefacts, 'enter');
  }

  /** As `clean`, but words that go into a line keep the spaces and breaks at their ends. */
  cleanInsertion(html: string, artefacts: Artefacts): string {
    const body = this.parse(html);
    if (Array.from(body.children).some(isBlock)) return serialize(body, artefacts, 'enter');
    // Letters at both ends make them the middle of a line.
    body.prepend('x');
    body.append('x');
    const inner = serialize(body, artefacts, 'enter').slice('<p>x'.length, -'x</p>'.length);
    return inner && `<p>${inner}</p>`;
  }

  parse(html: string): HTMLElement {
    this.check(html);
    const { body, removed } = this.sanitizer.sanitize(html);
    if (removed.length > 0) {
      // Later, as a value may be written in the middle of change detection.
      queueMicrotask(() => this.callbacks.inApp(() => this.options.onRemoved?.(removed)));
    }
    if (html.includes('\u200b')) keepWordBreaks(body);
    if (this.options.singleLine) joinLines(body);
    return body;
  }
}

/** Engines delete U+200B as their own filler, but Thai and Khmer need it. `wbr` means the same. */
function keepWordBreaks(body: HTMLElement): void {
  const document = body.ownerDocument;
  const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    const index = text.data.search(/(?<=[^\s\u200b])\u200b[^\s\u200b]/);
    if (index > 0) text.splitText(index).before(document.createElement('wbr'));
  }
}

function joinLines(body: HTMLElement): void {
  const breaks = body.querySelectorAll(['br', ...BLOCKS].join());
  if (breaks.length === 0) return;
  for (const element of breaks) element.replaceWith(' ', ...element.childNodes, ' ');
  const paragraph = body.ownerDocument.createElement('p');
  paragraph.append(...body.childNodes);
  body.append(paragraph);
}

/** Plain text as HTML that shows the same lines and spaces. */
export function textToHtml(text: string): string {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => escapeHtml(line.replaceAll('\t', '    ')).replace(/ (?= )/g, '&nbsp;'));
  if (lines.length === 1) return lines[0];
  return lines.map((line) => `<p>${line.replace(/^ /, '&nbsp;')}</p>`).join('');
}
