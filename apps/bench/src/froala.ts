import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FroalaEditorModule } from 'angular-froala-wysiwyg';
import FroalaEditor from 'froala-editor';
import { FroalaWrapper } from 'ngx-quire/froala';
import { MOUNT, componentSubject, eachField } from './subject';

/** Fetches the same code and plugins that Quire runs on. */
export async function prepare(): Promise<void> {
  await new FroalaWrapper().load();
  document.head.insertAdjacentHTML('afterbegin', '<link rel="stylesheet" href="froala.css">');
  await new Promise((loaded) => document.head.firstChild?.addEventListener('load', loaded));
}

const options = (initialized: () => void): object => ({
  pluginsEnabled: ['align', 'image', 'lists', 'paragraphFormat', 'quote', 'table'],
  toolbarButtons: (
    'undo redo | paragraphFormat | bold italic underline strikeThrough clearFormatting | ' +
    'align formatUL formatOL outdent indent | insertImage insertTable quote'
  ).split(' '),
  toolbarSticky: false,
  events: { initialized },
});

export const bare = eachField((element, control, ready) => {
  const editor: FroalaEditor = new FroalaEditor(
    element,
    options(() => {
      editor.html.set(control.value);
      control.valueChanges.subscribe((html) => editor.html.set(html));
      ready();
    }),
  );
});

@Component({
  selector: 'bench-froala',
  imports: [FroalaEditorModule, ReactiveFormsModule],
  template: `
    @for (control of mount.controls; track control) {
      <div [froalaEditor]="options" [formControl]="control"></div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Binding {
  protected readonly mount = inject(MOUNT);
  protected readonly options = {
    ...options(this.mount.ready),
    immediateAngularModelUpdate: this.mount.variant === 'current',
  };
}

export const binding = componentSubject(Binding);
