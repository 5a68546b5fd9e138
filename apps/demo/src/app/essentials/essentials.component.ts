import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorModule } from 'ngx-quire';
import { provideAuthoring } from 'ngx-quire/authoring';
import {
  provideAssistant,
  provideEssentials,
  provideMergeFields,
  provideTemplates,
} from 'ngx-quire/essentials';
import { SAMPLE_FIELDS, SAMPLE_TEMPLATES, STAND_IN_ASSISTANT } from './essentials-samples';
import { samplePage } from './sample-page';

@Component({
  selector: 'demo-essentials',
  imports: [EditorModule, ReactiveFormsModule],
  providers: [
    provideAuthoring(),
    provideEssentials({ embeds: true }),
    provideTemplates({ templates: SAMPLE_TEMPLATES }),
    provideMergeFields({ fields: SAMPLE_FIELDS }),
    provideAssistant(STAND_IN_ASSISTANT),
  ],
  templateUrl: './essentials.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EssentialsComponent {
  protected readonly body = new FormControl(samplePage(), { nonNullable: true });
  protected readonly html = toSignal(this.body.valueChanges, { initialValue: this.body.value });
  protected readonly showsView = signal(false);
}
