import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { CKEditorModule } from '@ckeditor/ckeditor5-angular';
import {
  Alignment,
  BlockQuote,
  Bold,
  ClassicEditor,
  Code,
  Essentials,
  Font,
  Heading,
  Image,
  ImageInsertViaUrl,
  Indent,
  IndentBlock,
  Italic,
  Link,
  List,
  Paragraph,
  RemoveFormat,
  Strikethrough,
  Table,
  Underline,
} from 'ckeditor5';
import type { EditorConfig } from 'ckeditor5';
import { control, ready, start } from './form';

/** With the formats of Quire's default toolbar. */
@Component({
  selector: 'bench-form',
  imports: [CKEditorModule, ReactiveFormsModule],
  template: `<ckeditor
    [editor]="editor"
    [config]="config"
    [formControl]="control"
    (ready)="ready()"
  />`,
  styleUrl: '../node_modules/ckeditor5/dist/ckeditor5.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class CkEditorForm {
  protected readonly control = control;
  protected readonly ready = ready;
  protected readonly editor = ClassicEditor;
  protected readonly config: EditorConfig = {
    licenseKey: 'GPL',
    // prettier-ignore
    plugins: [
      Alignment, BlockQuote, Bold, Code, Essentials, Font, Heading, Image, ImageInsertViaUrl, Indent,
      IndentBlock, Italic, Link, List, Paragraph, RemoveFormat, Strikethrough, Table, Underline,
    ],
    toolbar: (
      'undo redo | heading fontFamily fontSize | bold italic underline strikethrough code | ' +
      'fontColor fontBackgroundColor removeFormat | alignment bulletedList numberedList outdent indent | ' +
      'link insertImage insertTable blockQuote'
    ).split(' '),
  };
}

start(CkEditorForm);
