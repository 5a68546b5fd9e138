import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { Editor } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { TableKit } from '@tiptap/extension-table';
import { StarterKit } from '@tiptap/starter-kit';
import { TiptapEditorDirective } from 'ngx-tiptap';
import { control, ready, start } from './form';

/** Tiptap has no toolbar of its own. */
@Component({
  selector: 'bench-form',
  imports: [ReactiveFormsModule, TiptapEditorDirective],
  template: '<tiptap-editor [editor]="editor" [formControl]="control" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TiptapForm {
  protected readonly control = control;
  protected readonly editor = new Editor({
    extensions: [StarterKit, Image, TableKit],
    onCreate: ready,
  });
}

start(TiptapForm);
