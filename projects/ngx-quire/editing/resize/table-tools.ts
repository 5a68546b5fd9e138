import {
  ɵcornersAt as cornersAt,
  ɵisRightToLeft as isRightToLeft,
  ɵtableOf as tableOf,
} from 'ngx-quire/editing/tables';
import { ColumnHandles } from './column-handles';
import type { Translator } from './host';
import { Overlay } from './overlay';
import type { CellSelection, TableHost } from './table-host';

/** Half the menu button's width. It stands across the table's edge, in the text's padding and the cell's. */
const HALF_PX = 12;
const OUTSIDE_PX = 4;

const STYLES = `
  & { top: 0; left: 0; }
  & > button {
    width: ${2 * HALF_PX}px; height: 32px; margin: -16px 0 0 -${HALF_PX}px; padding: 0; border: 0;
    background: none; color: var(--q-muted); cursor: pointer; pointer-events: auto;
  }
  & > button::before {
    content: ''; position: absolute; inset: 3px 4px; border: 1px solid var(--q-border); border-radius: 5px;
    background: var(--q-surface); box-shadow: 0 1px 3px #0002;
  }
  & > button::after {
    content: ''; position: absolute; inset: 9.5px auto 9.5px 10.5px; width: 3px; forced-color-adjust: none;
    background: radial-gradient(circle at 1.5px 1.5px, currentColor 1.2px, transparent 1.7px) 0 0 / 3px 5px;
  }
  & > button:hover { color: var(--q-accent); }
  & > button:hover::before { border-color: var(--q-accent); }
  & > i { display: none; width: 30px; height: 26px; margin: -14px 0 0 -15px; touch-action: none; }
  & > i::before {
    content: ''; position: absolute; inset: 7px 8px 5px; border: 2px solid var(--q-surface); border-radius: 50%;
    background: var(--q-accent);
  }
  @media (any-pointer: coarse) { & > i { display: block; pointer-events: auto; } }
  @media (forced-colors: active) {
    & > button::after { color: ButtonText; }
    & > i::before { background: Highlight; }
  }`;

/** What the caret's cell gets: a button for the table's menu, a dot by which a finger selects cells, and column handles. */
export class TableTools {
  readonly columns?: ColumnHandles;

  private cell?: HTMLElement;
  private hasFocus: boolean;

  private readonly overlay: Overlay;
  private readonly button: HTMLElement;
  private readonly dot: HTMLElement;

  constructor(
    private readonly editor: TableHost,
    translator: Translator,
    private readonly selection: CellSelection,
    { resizesColumns, hasButton }: { resizesColumns: boolean; hasButton: boolean },
  ) {
    this.overlay = new Overlay(editor, 'quire-table-tools', STYLES, () => this.place());
    const button = (this.button = this.overlay.add('button', ''));
    button.hidden = !hasButton;
    button.title = translator.translate('Table tools');
    button.setAttribute('type', 'button');
    button.setAttribute('aria-haspopup', 'menu');
    button.setAttribute('aria-keyshortcuts', 'Shift+F10');
    // Escape and then Tab must leave the field.
    button.tabIndex = -1;
    button.addEventListener('click', () => this.openMenu());
    this.dot = this.overlay.add('i', '');
    this.dot.addEventListener('pointerdown', (event) => this.selectByDot(event));
    this.dot.addEventListener('contextmenu', (event) => event.preventDefault());
    if (resizesColumns) this.columns = new ColumnHandles(editor, translator);

    // Focus in an iframe does not show outside it.
    this.hasFocus = editor.element.matches(':focus-within') || editor.root.matches(':focus');
    for (const event of ['selection', 'change', 'load'] as const)
      editor.on(event, () => this.update());
    editor.on('focus', () => this.setFocus(true));
    editor.on('blur', () => this.setFocus(false));
    // Apple's systems have no key for the context menu.
    if (/Mac|iP/.test(navigator.platform))
      editor.addShortcut({ keys: 'Shift+F10', run: () => !!this.cell && this.openMenu() });
    this.update();
  }

  update(): void {
    const { editor, overlay } = this;
    const cell = this.hasFocus && !editor.readonly() ? this.currentCell() : undefined;
    this.columns?.show(cell);
    if (cell === this.cell) return;
    this.cell = cell;
    if (cell) overlay.follow(cell, tableOf(cell));
    else overlay.hide();
  }

  destroy(): void {
    this.columns?.destroy();
    this.overlay.destroy();
  }

  /** The head of the selected cells, or the cell in which a selection within one table starts. */
  private currentCell(): HTMLElement | undefined {
    const { editor, selection } = this;
    const head = selection.corners?.head;
    if (head?.isConnected) return head;
    const { startContainer, endContainer } = selection.range() ?? editor.getRange();
    return cornersAt(startContainer, endContainer, editor.root)?.anchor;
  }

  private setFocus(hasFocus: boolean): void {
    if (!hasFocus) this.columns?.leave();
    this.hasFocus = hasFocus;
    this.update();
  }

  private place(): void {
    const { overlay, cell } = this;
    if (!cell?.isConnected) return;
    const { scrollLeft, clientWidth } = this.editor.wrapper.viewport;
    const [box, table] = [overlay.boxOf(cell), overlay.boxOf(tableOf(cell))];
    const isMirrored = isRightToLeft(tableOf(cell));
    const start = isMirrored ? table.left + table.width + OUTSIDE_PX : table.left - OUTSIDE_PX;
    overlay.put(this.button, {
      left: Math.max(Math.min(start, scrollLeft + clientWidth - HALF_PX), scrollLeft + HALF_PX),
      top: box.top + box.height / 2,
    });
    overlay.put(this.dot, {
      left: box.left + (isMirrored ? 0 : box.width),
      top: box.top + box.height,
    });
  }

  /** The context menu has the table's commands, with whatever extensions add to them. */
  private openMenu(): void {
    const { button, cell = button } = this;
    const { left, width, bottom } = (button.hidden ? cell : button).getBoundingClientRect();
    const place = {
      view: cell.ownerDocument.defaultView,
      clientX: left + width / 2,
      clientY: bottom,
    };
    this.editor.root.dispatchEvent(new MouseEvent('contextmenu', { ...place, cancelable: true }));
  }

  private selectByDot(press: PointerEvent): void {
    const { dot, cell, selection } = this;
    if (!cell) return;
    const { root } = this.editor;
    const anchor = selection.corners?.anchor ?? cell;
    const drag = new AbortController();
    const options = { signal: drag.signal };
    // The dot is on a corner, so the finger stands for a point a little inside the cell.
    const { left, right, bottom } = cell.getBoundingClientRect();
    const dx = (isRightToLeft(tableOf(cell)) ? left + HALF_PX : right - HALF_PX) - press.clientX;
    const dy = bottom - HALF_PX - press.clientY;
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const over = (root.getRootNode() as Document | ShadowRoot)
        .elementsFromPoint(clientX + dx, clientY + dy)
        .find((each) => root.contains(each));
      const corners = over && anchor.isConnected ? cornersAt(anchor, over, root) : undefined;
      if (!corners || corners.head === selection.corners?.head) return;
      selection.selectBetween(corners);
      this.update();
    };
    dot.setPointerCapture(press.pointerId);
    dot.addEventListener('pointermove', move, options);
    dot.addEventListener('lostpointercapture', () => drag.abort(), options);
  }
}
