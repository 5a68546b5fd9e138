import type { Decoration, DecorationSet, Editor, EditorSelection } from 'ngx-quire';

export interface Caret {
  readonly id: string;
  readonly name: string;
  /** In hexadecimal. */
  readonly color: string;
  readonly range: EditorSelection;
}

const BAR = 'position: absolute; inset: 0 auto 0 -1px; width: 2px; forced-color-adjust: none';
const LABEL = `
  position: absolute; bottom: 100%; left: 0; max-width: 12em; padding: 0 4px; overflow: hidden;
  translate: min(0px, var(--quire-room) - 100%); border-radius: 3px; background: inherit; color: #fff;
  font: 600 10px/13px system-ui, sans-serif; text-overflow: ellipsis; white-space: nowrap`;

const tintOf = (color: string): string => color + (color.length > 4 ? '4d' : '5');

/** Shows other people's carets and selections. */
export class Carets {
  private readonly decorations: DecorationSet;
  private bars = new Map<string, HTMLElement>();

  constructor(private readonly editor: Editor) {
    this.decorations = editor.decorate([]);
  }

  show(carets: readonly Caret[]): void {
    this.bars = new Map(carets.map((caret) => [caret.id, this.barOf(caret)]));
    this.decorations.set(
      carets.flatMap(({ id, color, range }): Decoration[] => [
        { range, background: tintOf(color) },
        { range: { start: range.end, end: range.end }, overlay: this.bars.get(id) },
      ]),
    );
  }

  destroy(): void {
    this.decorations.remove();
  }

  private barOf({ id, name, color }: Caret): HTMLElement {
    let bar = this.bars.get(id);
    if (!bar) {
      const page = this.editor.root.ownerDocument;
      bar = page.createElement('div');
      bar.className = 'quire-caret';
      bar.style.cssText = BAR;
      bar.appendChild(page.createElement('span')).style.cssText = LABEL;
    }
    const label = bar.firstElementChild as HTMLElement;
    if (label.textContent !== name) label.textContent = name;
    bar.style.backgroundColor = color;
    return bar;
  }
}
