import { ChangeDetectionStrategy, Component, afterEveryRender, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent, EditorValidators } from 'ngx-quire';
import type { LazyStart } from 'ngx-quire';
import { provideAuthoring } from 'ngx-quire/authoring';
import { provideFiles } from 'ngx-quire/files';
import { provideFroala } from 'ngx-quire/froala';
import { provideTinyMce } from 'ngx-quire/tinymce';
import { MOUNT, componentSubject } from './subject';
import type { Subject } from './subject';

const LAZY_STARTS: readonly LazyStart[] = ['visible', 'interaction'];

/** With rules, which are the only part of authoring that works at every key. */
const FEATURES = [
  provideFiles(),
  provideAuthoring({
    rules: { validElements: '@[id|style],p,br,strong/b,em/i,a[!href],ul,ol,li,table,tbody,tr,td' },
  }),
];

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
  protected readonly lazy = LAZY_STARTS.find((each) => each === this.mount.variant);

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

const on =
  (engine: Provider[]): Subject =>
  (mount) =>
    componentSubject(QuireField, [engine, mount.variant === 'features' ? FEATURES : []])(mount);

export const onFroala = on(provideFroala());
export const onTinyMce = on(provideTinyMce({ licenseKey: 'gpl' }));
