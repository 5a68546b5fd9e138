import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { EditorTranslator, EditorViewComponent } from 'ngx-quire';
import type { Action, Editor } from 'ngx-quire';
import { acceptAll, rejectAll } from 'ngx-quire/document/changes';
import { ICONS } from '../icons';
import { ignoreHeldKey } from '../repeated-input';
import { Review } from '../review';
import type { ChangeView } from './api';
import { ChangeTracker } from './change-tracker';

const VIEWS: Readonly<Record<ChangeView, string>> = {
  markup: 'Markup',
  final: 'Final',
  original: 'Original',
};

@Component({
  selector: 'quire-resolved-text',
  imports: [EditorViewComponent],
  template: `
    <p role="status">
      {{
        translator.translate(
          changes.view() === 'final' ? 'With all changes accepted' : 'With all changes rejected'
        )
      }}
      <button type="button" class="quire-button" (click)="changes.view.set('markup')">
        {{ translator.translate('Show markup') }}
      </button>
    </p>
    <quire-view [html]="html()" />
  `,
  styles: `
    p {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 8px;
      margin: 0;
      padding: 6px 16px;
      background: var(--q-hover);
      font-size: 13px;
    }
    quire-view {
      min-height: 6em;
      padding: 12px 16px 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResolvedTextComponent {
  protected readonly changes = inject(ChangeTracker);
  protected readonly translator = inject(EditorTranslator);
  private readonly review = inject(Review);
  protected readonly html = computed(() =>
    (this.changes.view() === 'final' ? acceptAll : rejectAll)(this.review.html()),
  );
}

function showViews(editor: Editor): void {
  const review = inject(Review);
  const { view } = inject(ChangeTracker);
  const isCovered = computed(() => review.editor() === editor && view() !== 'markup');
  effect((onCleanup) => {
    if (!isCovered()) return;
    const panel = untracked(() =>
      editor.openPanel(ResolvedTextComponent, { title: 'Changes', position: 'content' }),
    );
    void panel.closed.then(() => view.set('markup'));
    onCleanup(() => panel.close());
  });
}

export function addChangeControls(editor: Editor): void {
  const review = inject(Review);
  const changes = inject(ChangeTracker);
  const isAtChange = (): boolean => changes.at(editor.getSelection()).length > 0;
  const resolve = (verdict: 'accept' | 'reject', target?: 'all'): void => {
    ignoreHeldKey(editor);
    changes[verdict](target);
  };
  const resolving = { permission: 'edit', enabled: changes.hasAny };
  const stepping = { allowReadonly: true, enabled: changes.hasAny };
  const toggle: Action = {
    label: 'Track changes',
    icon: ICONS.track,
    shortcut: 'Mod+Shift+E',
    active: changes.isTracking,
    enabled: () => !!review.settings() && !changes.isForced(),
    run: () => changes.isWanted.update((isOn) => !isOn),
  };
  const accept: Action = {
    ...resolving,
    label: 'Accept',
    shortcut: 'Mod+Alt+A',
    enabled: isAtChange,
    run: () => resolve('accept'),
  };
  const reject: Action = {
    ...resolving,
    label: 'Reject',
    shortcut: 'Mod+Alt+R',
    enabled: isAtChange,
    run: () => resolve('reject'),
  };
  const next: Action = {
    ...stepping,
    label: 'Next change',
    shortcut: 'Mod+Alt+N',
    run: () => changes.next(),
  };
  const previous: Action = {
    ...stepping,
    label: 'Previous change',
    shortcut: 'Mod+Alt+P',
    run: () => changes.previous(),
  };
  const views = Object.entries(VIEWS).map(([view, label]): Action => ({
    label,
    allowReadonly: true,
    active: () => changes.view() === view,
    run: () => changes.view.set(view as ChangeView),
  }));

  editor.addButton({ ...toggle, name: 'trackChanges' });
  editor.addMenu({
    name: 'changes',
    label: 'Changes',
    icon: ICONS.changes,
    allowReadonly: true,
    items: () => [
      next,
      previous,
      accept,
      reject,
      { ...resolving, label: 'Accept all', run: () => resolve('accept', 'all') },
      { ...resolving, label: 'Reject all', run: () => resolve('reject', 'all') },
      ...views,
    ],
  });
  for (const action of [accept, reject]) editor.addContextMenuItem(action);
  for (const { shortcut: keys = '', ...action } of [toggle, accept, reject, next, previous])
    editor.addShortcut({ ...action, keys, run: () => void (action.enabled?.() && action.run()) });
  showViews(editor);
}
