import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { EditorComponent } from '@tinymce/tinymce-angular';
import { TinyMceWrapper } from 'ngx-quire/tinymce';
import type { RawEditorOptions, TinyMCE } from 'tinymce';
import { MOUNT, componentSubject, eachField } from './subject';

/** Fetches the same code and plugins that Quire runs on. */
export const prepare = (): Promise<void> => new TinyMceWrapper({ licenseKey: 'gpl' }).load();

function options(
  element: HTMLElement,
  ready: RawEditorOptions['init_instance_callback'],
): RawEditorOptions {
  const toolbar = document.createElement('div');
  element.before(toolbar);
  return {
    license_key: 'gpl',
    inline: true,
    menubar: false,
    browser_spellcheck: true,
    plugins: 'lists table',
    toolbar:
      'undo redo | blocks | bold italic underline strikethrough removeformat | ' +
      'align bullist numlist outdent indent | table blockquote',
    toolbar_persist: true,
    fixed_toolbar_container_target: toolbar,
    init_instance_callback: ready,
  };
}

export const bare = eachField((element, control, ready) => {
  const { tinymce } = window as unknown as { tinymce: TinyMCE };
  void tinymce.init({
    target: element,
    ...options(element, (editor) => {
      editor.setContent(control.value);
      control.valueChanges.subscribe((html) => editor.setContent(html));
      ready();
    }),
  });
});

@Component({
  selector: 'bench-tinymce',
  imports: [EditorComponent, ReactiveFormsModule],
  template: `
    @for (control of mount.controls; track control) {
      <editor [init]="options[$index]" [formControl]="control" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Binding {
  protected readonly mount = inject(MOUNT);
  protected readonly options = this.mount.controls.map(() =>
    options(this.mount.element, this.mount.ready),
  );
}

export const binding = componentSubject(Binding);
