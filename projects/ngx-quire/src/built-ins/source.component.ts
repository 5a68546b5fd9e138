import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  afterNextRender,
  effect,
  inject,
  ElementRef,
} from '@angular/core';
import { ɵkeptEnds as keptEnds } from 'ngx-quire/document';
import { Editor } from '../api/editor';
import { PanelRef } from '../api/panel-ref';
import { EditorTranslator } from '../api/translator';

// Only between two block tags, where a newline cannot change the value. Canonical HTML escapes
// every `<` that starts no tag.
const BLOCK = '(?:p|h[1-6]|ul|ol|li|table|thead|tbody|tfoot|tr|td|th|blockquote|pre|hr)\\b[^>]*>';
const BETWEEN_BLOCKS = new RegExp(`(<pre\\b[^]*?</pre>|</?${BLOCK})(?=</?${BLOCK})`, 'g');

const withLineBreaks = (html: string): string =>
  /white-space/.test(html) ? html : html.replace(BETWEEN_BLOCKS, '$1\n');

/** Replaces only what differs, so that someone else's edit leaves the caret where it is. */
function rewrite(area: HTMLTextAreaElement, text: string): void {
  const old = area.value;
  const { head, tail } = keptEnds(old, text);
  area.setRangeText(text.slice(head, text.length - tail), head, old.length - tail, 'preserve');
}

@Component({
  selector: 'quire-source',
  template: `
    <textarea
      #area
      dir="ltr"
      spellcheck="false"
      [attr.aria-label]="translator.translate('HTML source')"
      [readOnly]="editor.readonly()"
      (input)="write(area.value)"
    ></textarea>
  `,
  styles: `
    :host {
      display: grid;
      flex: 1;
    }
    textarea {
      box-sizing: border-box;
      min-width: 0;
      min-height: var(--quire-height, var(--quire-min-height, 9rem));
      padding: 12px 16px;
      border: 0;
      outline: none;
      background: none;
      color: inherit;
      font:
        13px/1.6 ui-monospace,
        Menlo,
        Consolas,
        monospace;
      resize: none;
      field-sizing: content;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceComponent {
  protected readonly editor = inject(Editor);
  protected readonly translator = inject(EditorTranslator);

  private isWriting = false;

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const area = (): HTMLTextAreaElement => host.firstElementChild as HTMLTextAreaElement;
    const show = (): void => {
      if (!this.isWriting) rewrite(area(), withLineBreaks(this.editor.getHtml()));
    };
    const destroyRef = inject(DestroyRef);
    const ref = inject(PanelRef);
    effect(() => this.editor.can('source') || queueMicrotask(() => ref.close()));
    afterNextRender(() => {
      show();
      destroyRef.onDestroy(this.editor.on('load', show));
      destroyRef.onDestroy(this.editor.on('change', show));
      area().setSelectionRange(0, 0);
      area().focus();
    });
  }

  protected write(html: string): void {
    this.isWriting = true;
    try {
      this.editor.setHtml(html, { undoStep: false });
    } finally {
      this.isWriting = false;
    }
  }
}
