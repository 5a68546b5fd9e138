import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';
import type { DocxPage } from '../api';
import { PAGE_SIZES, SIDES, marginAt, pageOf } from '../page';

export interface ExportChoice extends DocxPage {
  readonly fileName: string;
}

@Component({
  selector: 'quire-word-export',
  templateUrl: './export-dialog.component.html',
  styles: `
    .pair,
    fieldset {
      display: grid;
      grid-auto-columns: 1fr;
      grid-auto-flow: column;
      gap: 10px;
    }
    fieldset {
      min-width: 0;
      margin: 0;
      padding: 0;
      border: 0;
    }
    legend {
      padding: 0 0 4px;
      font-weight: 500;
    }
    fieldset label {
      font-weight: normal;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExportDialogComponent {
  readonly initial = input.required<ExportChoice>();

  protected readonly ref = inject<PanelRef<ExportChoice>>(PanelRef);
  protected readonly translator = inject(EditorTranslator);
  protected readonly isWrong = signal(false);
  protected readonly sizes = Object.keys(PAGE_SIZES);
  protected readonly sides = SIDES;
  protected readonly labels = { top: 'Top', right: 'Right', bottom: 'Bottom', left: 'Left' };
  protected readonly marginAt = marginAt;

  protected submit(event: Event): void {
    event.preventDefault();
    const data = new FormData(event.target as HTMLFormElement);
    const valueOf = (name: string): string => String(data.get(name) ?? '');
    const choice = {
      fileName: valueOf('file'),
      pageSize: valueOf('size') || this.initial().pageSize,
      orientation: valueOf('orientation'),
      margins: Object.fromEntries(SIDES.map((side) => [side, parseFloat(valueOf(side))])),
    } as ExportChoice;
    try {
      pageOf(choice);
    } catch {
      return this.isWrong.set(true);
    }
    this.ref.close(choice);
  }
}
