import {
  ChangeDetectionStrategy,
  Component,
  Injectable,
  computed,
  inject,
  signal,
} from '@angular/core';
import { Editor } from 'ngx-quire';
import type { Extension, PanelRef } from 'ngx-quire';
import { icon } from './icon';

@Component({
  selector: 'demo-outline',
  template: `
    @for (heading of headings(); track $index) {
      <button type="button" class="link" (click)="goTo(heading.element)">{{ heading.text }}</button>
    } @empty {
      <p class="hint">Headings appear here as you write them.</p>
    }
  `,
  styles: ':host { display: grid; gap: 6px; justify-items: start; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OutlineComponent {
  private readonly editor = inject(Editor);

  protected readonly headings = computed(() => {
    // Reading the HTML makes this follow every edit.
    this.editor.getHtml();
    const elements = this.editor.root.querySelectorAll('h1, h2, h3, h4');
    return Array.from(elements, (element) => ({ element, text: element.textContent }));
  });

  protected goTo(heading: Element): void {
    const range = heading.ownerDocument.createRange();
    range.selectNodeContents(heading);
    this.editor.setSelection(range);
    heading.scrollIntoView({ block: 'nearest' });
  }
}

@Injectable()
export class OutlineExtension implements Extension {
  readonly name = 'outline';

  initialize(editor: Editor): void {
    const panel = signal<PanelRef | null>(null);
    const open = async (): Promise<void> => {
      panel.set(editor.openPanel(OutlineComponent, { title: 'Outline' }));
      await panel()?.closed;
      panel.set(null);
    };
    editor.addButton({
      name: 'outline',
      label: 'Outline',
      icon: icon('M3 4h14v12H3zm9 0v12'),
      allowReadonly: true,
      active: () => panel() !== null,
      run: () => (panel() ? panel()?.close() : void open()),
    });
  }
}
