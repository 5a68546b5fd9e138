import {
  ChangeDetectionStrategy,
  Component,
  afterEveryRender,
  effect,
  inject,
  viewChild,
} from '@angular/core';
import type { Provider, Type } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from 'ngx-quire';
import type { LazyStart } from 'ngx-quire';
import { provideAuthoring } from 'ngx-quire/authoring';
import { CollabDirective } from 'ngx-quire/collab';
import type { CollabSettings } from 'ngx-quire/collab';
import { provideMarkdown } from 'ngx-quire/convert';
import { provideQuireEngine } from 'ngx-quire/engine';
import { provideFind } from 'ngx-quire/essentials';
import { provideFiles } from 'ngx-quire/files';
import { provideFroala } from 'ngx-quire/froala';
import { provideTinyMce } from 'ngx-quire/tinymce';
import { provideWord } from 'ngx-quire/word';
import { ReviewedField } from './review';
import { MOUNT, componentSubject, validate } from './subject';
import type { Subject } from './subject';
import { TrackedField } from './tracked';
import { VIEW_VARIANTS } from './view';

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
    controls.forEach(validate);
    if (!this.lazy) return;
    // A preview can take keys before it has a role, but the work that is still to come must count.
    const watch = afterEveryRender(() => {
      if (element.querySelectorAll('[contenteditable="true"][role]').length < controls.length)
        return;
      controls.forEach(ready);
      watch.destroy();
    });
  }
}

@Component({
  selector: 'bench-shared',
  imports: [CollabDirective, EditorComponent, ReactiveFormsModule],
  template: `<quire-editor [formControl]="control" [quireCollab]="settings" counter />`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SharedField {
  private readonly mount = inject(MOUNT);
  private readonly collab = viewChild(CollabDirective);
  protected readonly control = validate(this.mount.controls[0]);
  protected readonly settings: CollabSettings = {
    documentId: this.mount.live?.documentId ?? '',
    url: '/api',
    token: async () => this.mount.live?.token ?? '',
    initialContent: () => this.control.value,
    encryption:
      this.mount.variant === 'encrypted' ? () => ({ key: new Uint8Array(32) }) : undefined,
  };

  constructor() {
    effect(() => this.collab()?.state() === 'live' && this.mount.ready());
  }
}

const FIELDS: Partial<Record<string, Type<unknown>>> = {
  review: ReviewedField,
  'find-tracked': TrackedField,
};

const on =
  (engine: Provider[]): Subject =>
  (mount) =>
    componentSubject(FIELDS[mount.variant ?? ''] ?? (mount.live ? SharedField : QuireField), [
      engine,
      mount.variant === 'features' ? FEATURES : [],
      mount.variant === 'markdown' ? provideMarkdown() : [],
      mount.variant === 'word' ? provideWord() : [],
      mount.variant?.startsWith('find') ? provideFind() : [],
      VIEW_VARIANTS[mount.variant ?? ''] ?? [],
    ])(mount);

export const QUIRE_ON: Readonly<Record<string, Subject>> = {
  own: on(provideQuireEngine()),
  froala: on(provideFroala()),
  tinymce: on(provideTinyMce({ licenseKey: 'gpl' })),
};
