import { ChangeDetectionStrategy, Component, afterEveryRender, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent, EditorValidators } from 'ngx-quire';
import type { LazyStart } from 'ngx-quire';
import { provideFroala } from 'ngx-quire/froala';
import { provideTinyMce } from 'ngx-quire/tinymce';
import { MOUNT, componentSubject } from './subject';

@Component({
  selector: 'bench-quire',
  imports: [EditorComponent, ReactiveFormsModule],
  template: `<quire-editor
    [formControl]="mount.control"
    [lazy]="lazy"
    counter
    (ready)="mount.ready()"
  />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class QuireField {
  protected readonly mount = inject(MOUNT);
  protected readonly lazy = this.mount.variant as LazyStart | undefined;

  constructor() {
    this.mount.control.setValidators(EditorValidators.required);
    this.mount.control.setAsyncValidators(EditorValidators.maxCharacters(20_000_000));
    // A lazy field takes keys as soon as its preview is editable.
    if (!this.lazy) return;
    afterEveryRender(() => {
      if (this.mount.element.querySelector('[contenteditable="true"]')) this.mount.ready();
    });
  }
}

export const onFroala = componentSubject(QuireField, provideFroala());
export const onTinyMce = componentSubject(QuireField, provideTinyMce({ licenseKey: 'gpl' }));
