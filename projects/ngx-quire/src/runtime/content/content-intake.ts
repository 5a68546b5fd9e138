import type { Injector } from '@angular/core';
import {
  ɵBLOCKS as BLOCKS,
  ɵisBlock as isBlock,
  ɵserialize as serialize,
  ɵhtmlOf as htmlOf,
} from 'ngx-quire/document';
import type { Artefacts } from 'ngx-quire/document';
import { ɵUNREADABLE as UNREADABLE } from 'ngx-quire/document/text';
import type { ContentFilter } from '../../api/editor';
import type { EditorOptions } from '../../api/editor-options';
import { EditorTranslator } from '../../api/translator';
import { refusalOf, tooLong } from '../../content/limits';
import { ɵEMBED_HOSTS as EMBED_HOSTS } from 'ngx-quire/private';
import { ɵsanitize as sanitize } from 'ngx-quire/document/safe';
import type { Callbacks } from '../callbacks';
import { MAX_SHOWN_LENGTH, canShow } from '../limits/past-limits';

/** HTML that is past a limit. The message is translated. */
export class Refusal extends Error {}

/** The one way in for HTML: values, pastes and insertions are checked and cleaned alike. */
export class ContentIntake {
  readonly embedHosts: readonly string[];
  private readonly translator: EditorTranslator;
  private isLenient = false;

  constructor(
    injector: Injector,
    private readonly options: EditorOptions,
    private readonly callbacks: Callbacks,
    private readonly filters: ReadonlySet<ContentFilter>,
  ) {
    this.embedHosts = injector.get(EMBED_HOSTS);
    this.translator = injector.get(EditorTranslator);
  }

  check(html: string): void {
    if (this.isLenient && html !== UNREADABLE && canShow(html)) return;
    const refusal = refusalOf(html, this.translator);
    if (refusal) throw new Refusal(refusal);
  }

  /** Of content that exists already, as a shared document does. */
  checkLength(length: number): void {
    if (length > MAX_SHOWN_LENGTH) throw new Refusal(tooLong(this.translator));
  }

  /** Lets in content that is past the limits, as far as it can be shown. */
  leniently<T>(takeIn: () => T): T {
    const { isLenient } = this;
    this.isLenient = true;
    try {
      return takeIn();
    } finally {
      this.isLenient = isLenient;
    }
  }

  /** Safe, canonical HTML, ready to go into the editor. */
  clean(html: string, artefacts: Artefacts, purpose: 'enter' | 'store' = 'enter'): string {
    return html && serialize(this.filter(this.parseNew(html)), artefacts, purpose);
  }

  /** What would be stored. As nothing goes in, nothing is reported as removed. */
  tryOut(html: string, artefacts: Artefacts): string {
    return html && serialize(this.filter(this.parseNew(html, false)), artefacts, 'store');
  }

  /** As `clean`, but words that go into a line keep the spaces and breaks at their ends. */
  cleanInsertion(html: string, artefacts: Artefacts): string {
    const body = this.filter(this.parseNew(html));
    if (Array.from(body.children).some(isBlock)) return serialize(body, artefacts, 'enter');
    // Letters at both ends make them the middle of a line.
    body.prepend('x');
    body.append('x');
    const inner = serialize(body, artefacts, 'enter').slice('<p>x'.length, -'x</p>'.length);
    return inner && `<p>${inner}</p>`;
  }

  /** For content that exists already, or has been checked. It may be past the limits. */
  parse(html: string): HTMLElement {
    return this.leniently(() => this.parseNew(html));
  }

  private parseNew(html: string, reports = true): HTMLElement {
    this.check(html);
    const { body, removed } = sanitize(html, this.embedHosts);
    if (reports && removed.length > 0) {
      // Later, as a value may be written in the middle of change detection.
      queueMicrotask(() => this.callbacks.inApp(() => this.options.onRemoved?.(removed)));
    }
    if (this.options.singleLine) joinLines(body);
    return body;
  }

  private filter(body: HTMLElement): HTMLElement {
    if (this.filters.size === 0) return body;
    const html = htmlOf(body);
    const filtered = [...this.filters].reduce(
      (result, filter) => this.callbacks.guard(() => filter(result)) ?? result,
      html,
    );
    return filtered === html ? body : this.parseNew(filtered);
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
