import { Directive, ElementRef, inject, input } from '@angular/core';
import { editorOf, toFieldList } from './fields';
import type { Fields } from './fields';
import { forEachPresent } from './for-each-present';

/** Makes your own controls a part of one field or several, so that their use touches none. */
@Directive({ selector: '[quireFieldPart]', host: { '(mousedown)': 'keepFocusInText($event)' } })
export class FieldPartDirective {
  readonly quireFieldPart = input.required<Fields>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    forEachPresent(
      () => toFieldList(this.quireFieldPart()).map(editorOf),
      (editor) => editor.addFieldPart(this.host),
    );
  }

  /** The selection then stays in sight, and a phone's keyboard up. Other controls need the focus. */
  protected keepFocusInText(event: MouseEvent): void {
    const target = event.target as Element;
    const isBlank = target === this.host && this.host.tabIndex < 0;
    if (isBlank || (target.closest('button') && !target.closest('quire-editor')))
      event.preventDefault();
  }
}
