import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Editor, EditorTranslator } from 'ngx-quire';
import { Autosaver } from './autosaver';
import type { SaveState } from './save-queue';

const LABELS: Readonly<Record<SaveState, string>> = {
  unsaved: 'Unsaved changes',
  saving: 'Saving…',
  saved: 'Saved',
  failed: 'Not saved.',
  conflict: 'Someone has saved a newer version. Yours is not saved.',
};

/** The bar under the text. Only what needs an answer is announced: the rest changes at every pause. */
@Component({
  selector: 'quire-autosave-status',
  templateUrl: './status.component.html',
  styleUrl: './status.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatusComponent {
  protected readonly editor = inject(Editor);
  protected readonly autosaver = inject(Autosaver);
  protected readonly translator = inject(EditorTranslator);

  protected readonly state = computed(() => this.autosaver.session()?.queue.state());
  protected readonly needsCare = computed(
    () => this.state() === 'failed' || this.state() === 'conflict',
  );
  protected readonly message = computed(() => {
    const [session, state] = [this.autosaver.session(), this.state()];
    if (!session || !state) return '';
    const sentences = [LABELS[state]];
    if (state === 'failed') {
      sentences.push(session.queue.refusal() || 'Trying again soon.');
      if (session.draft.isKept()) sentences.push('A draft is kept in this browser.');
    }
    return sentences.map((each) => this.translator.translate(each)).join(' ');
  });

  protected readonly draft = computed(() =>
    this.editor.readonly() ? undefined : this.autosaver.session()?.found()[0],
  );
  protected readonly offer = computed(() => {
    const time = new Date(this.draft()?.time ?? 0).toLocaleString(this.translator.locale().code, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return this.translator.translate('There is an unsaved draft from {time}.', { time });
  });
}
