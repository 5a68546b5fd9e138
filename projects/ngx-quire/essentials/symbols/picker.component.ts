import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ViewEncapsulation,
  afterNextRender,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { Editor, EditorTranslator, PanelRef } from 'ngx-quire';
import { ɵisInputMethodKey as isInputMethodKey } from 'ngx-quire/document';
import { reveal } from '../reveal';
import { cellAfter, layOut } from './grid';
import type { Cell } from './grid';
import type { Picker } from './picker';
import { SymbolSearch } from './search';
import { SKIN_TONES, withSkinTone } from './skin-tones';
import type { PickableSymbol, SymbolGroup } from './symbol';

const MAX_RESULTS = 240;
const CLOCK = 'M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0zm-7-4v4l2.5 2';
const HAND: PickableSymbol = { text: '✋', name: '', hasSkinTones: true };

let pickers = 0;

/** A grid of symbols, with a search box, groups, recent ones and skin tones. */
@Component({
  selector: 'quire-symbols',
  templateUrl: './picker.component.html',
  styleUrl: './picker.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PickerComponent {
  readonly picker = input.required<Picker>();
  readonly takeTyped = input.required<() => string>();

  protected readonly translator = inject(EditorTranslator);
  private readonly editor = inject(Editor);
  private readonly ref = inject(PanelRef);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');

  protected readonly id = `quire-symbols-${pickers++}`;
  protected readonly skinTones = SKIN_TONES.map((label, tone) => ({
    label,
    text: withSkinTone(HAND, tone),
  }));
  protected readonly query = signal('');
  protected readonly state = signal<'loading' | 'done' | 'failed'>('loading');
  protected readonly tone = linkedSignal(() => this.picker().preferences.read().tone);

  private readonly groups = signal<readonly SymbolGroup[]>([]);
  private readonly symbols = computed(() => this.groups().flatMap(({ symbols }) => symbols));
  private readonly recent = computed(() => this.picker().preferences.read().recent);
  private readonly search = computed(
    () => new SymbolSearch(this.groups(), (name) => this.translator.translate(name)),
  );
  protected readonly hasSkinTones = computed(() => this.symbols().some((s) => s.hasSkinTones));
  protected readonly allSections = computed(() => {
    const symbols = this.recent().flatMap(
      (text) => this.symbols().find((symbol) => symbol.text === text) ?? [],
    );
    return layOut([{ label: 'Recently used', icon: CLOCK, symbols }, ...this.groups()]);
  });
  protected readonly sections = computed(() => {
    if (!this.query().trim()) return this.allSections();
    const symbols = this.search().find(this.query(), this.recent()).slice(0, MAX_RESULTS);
    return layOut([{ label: 'Results', symbols }]);
  });
  private readonly cells = computed(() => this.sections().flatMap(({ cells }) => cells));
  protected readonly active = linkedSignal((): Cell | undefined => this.cells()[0]);
  /** The section at the top of the list. */
  protected readonly scrolledTo = signal(0);

  constructor() {
    afterNextRender(() => {
      const box = this.box().nativeElement;
      box.value = this.takeTyped()() + box.value;
      this.query.set(box.value);
      void this.load();
    });
    effect(() => this.editor.readonly() && untracked(() => this.ref.close()));
  }

  protected async load(): Promise<void> {
    this.state.set('loading');
    try {
      this.groups.set(await this.picker().load());
      this.state.set('done');
    } catch {
      this.state.set('failed');
    }
  }

  protected glyphOf(symbol: PickableSymbol): string {
    return symbol.glyph ?? withSkinTone(symbol, this.tone());
  }

  protected filter(query: string): void {
    this.query.set(query);
    this.list().nativeElement.scrollTop = 0;
  }

  protected setTone(tone: number): void {
    this.tone.set(tone);
    this.picker().preferences.write({ tone });
  }

  protected showSection(index: number): void {
    const list = this.list().nativeElement;
    this.active.set(this.sections()[index].cells[0]);
    list.scrollTop = (list.children[index] as HTMLElement).offsetTop;
  }

  protected noteScroll(): void {
    const { children, scrollTop } = this.list().nativeElement;
    const sections = Array.from(children) as HTMLElement[];
    this.scrolledTo.set(sections.findLastIndex(({ offsetTop }) => offsetTop <= scrollTop + 1));
  }

  protected cellOf({ target }: Event): Cell | undefined {
    const id = (target as Element).closest('[role="option"]')?.id;
    return id ? this.cells()[Number(id.slice(this.id.length + 1))] : undefined;
  }

  protected choose(cell: Cell | undefined): void {
    if (!cell) return;
    this.ref.close();
    this.editor.insertText(withSkinTone(cell.symbol, this.tone()));
    this.picker().preferences.addRecent(cell.symbol.text);
  }

  protected handleBoxKey(event: KeyboardEvent): void {
    if (isInputMethodKey(event) || !(event.key === 'Enter' || event.key === 'ArrowDown')) return;
    event.preventDefault();
    if (event.key === 'Enter') this.choose(this.active());
    else if (this.active()) this.list().nativeElement.focus();
  }

  protected handleListKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    const list = this.list().nativeElement;
    const box = this.box().nativeElement;
    const active = this.active();
    if (!active || ctrlKey || metaKey || altKey) return;
    const next = cellAfter(this.cells(), active, key, getComputedStyle(list).direction === 'rtl');
    if (key === 'Enter' || key === ' ') {
      event.preventDefault();
      this.choose(active);
    } else if (next) {
      event.preventDefault();
      if (key === 'ArrowUp' && active.row === 0) box.focus();
      this.active.set(next);
      list.querySelector(`#${this.id}-${next.index}`)?.scrollIntoView?.({ block: 'nearest' });
    } else if (key.length === 1 || key === 'Backspace') {
      // The key goes on into the box.
      box.focus();
    }
  }

  /** The groups are one tab stop. */
  protected handleGroupKey(event: KeyboardEvent, index: number): void {
    const button = event.target as HTMLElement;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key as string];
    if (!step) return;
    event.preventDefault();
    const by = getComputedStyle(button).direction === 'rtl' ? -step : step;
    const next = button.parentElement?.children[index + by] as HTMLElement | undefined;
    next?.focus();
    next?.click();
  }
}

export function openPicker(editor: Editor, picker: Picker, takeTyped: () => string): PanelRef {
  // A popup hides while its anchor is out of sight.
  const { end } = editor.getSelection();
  reveal(editor, { start: end, end });
  return editor.openPopup(PickerComponent, {
    title: picker.label,
    anchor: 'selection',
    focus: true,
    closeOnLoad: true,
    inputs: { picker, takeTyped },
  });
}
