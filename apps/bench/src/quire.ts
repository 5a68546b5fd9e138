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
  template: `
    @for (control of mount.controls; track control) {
      <quire-editor [formControl]="control" [lazy]="lazy" counter (ready)="lazy || mount.ready()" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class QuireField {
  protected readonly mount = inject(MOUNT);
  protected readonly lazy = this.mount.variant as LazyStart | undefined;

  constructor() {
    const { controls, element, ready } = this.mount;
    for (const control of controls) {
      control.setValidators(EditorValidators.required);
      control.setAsyncValidators(EditorValidators.maxCharacters(20_000_000));
    }
    if (!this.lazy) return;
    // A lazy field takes keys as soon as its preview is editable.
    const watch = afterEveryRender(() => {
      if (element.querySelectorAll('[contenteditable="true"]').length < controls.length) return;
      controls.forEach(ready);
      watch.destroy();
    });
  }
}

export const onFroala = componentSubject(QuireField, provideFroala());
export const onTinyMce = componentSubject(QuireField, provideTinyMce({ licenseKey: 'gpl' }));
