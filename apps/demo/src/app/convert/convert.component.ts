import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { EditorModule } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { provideAuthoring } from 'ngx-quire/authoring';
import { markdownFormat, provideLegacyHtml } from 'ngx-quire/convert';
import { provideEssentials } from 'ngx-quire/essentials';
import { ConvertedComponent } from './converted.component';
import { SAMPLES, SAMPLE_MARKDOWN } from './samples';
import type { Sample } from './samples';

@Component({
  selector: 'demo-convert',
  imports: [ConvertedComponent, EditorModule, FormsModule, ReactiveFormsModule],
  providers: [provideAuthoring(), provideEssentials(), provideLegacyHtml()],
  templateUrl: './convert.component.html',
  styles: `
    .columns {
      margin-bottom: 40px;

      @media (width >= 960px) {
        grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
      }
    }
    textarea {
      max-height: none;
      border: 0;
      color: inherit;
      resize: vertical;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConvertComponent {
  protected readonly samples = SAMPLES;
  protected readonly body = new FormControl(SAMPLES[0].html, { nonNullable: true });
  protected readonly html = toSignal(this.body.valueChanges, { initialValue: this.body.value });

  protected readonly markdown = markdownFormat();
  protected readonly notes = signal(SAMPLE_MARKDOWN);

  /** As an edit, so that undo brings back what was written. */
  protected load(editor: Editor | null, { html }: Sample): void {
    editor?.setValue(html);
  }
}
