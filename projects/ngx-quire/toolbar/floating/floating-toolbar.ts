import type { NgZone } from '@angular/core';
import type { Editor, PanelRef, Toolbar } from 'ngx-quire';
import type { ToolbarView } from '../bar/toolbar-view';
import { offerToolbarKey } from '../toolbar-key';
import type { Reachable } from '../toolbar-key';
import { FloatingToolbarComponent } from './floating-toolbar.component';
import { Gestures } from './gestures';

/** Longer than a key takes to repeat. A finger that moves a handle gives no other sign of being done. */
const SETTLE_MS = 250;

/** Shows and hides one editor's floating toolbar. Make it once the editor is ready, outside Angular's zone. */
export class FloatingToolbar implements Reachable {
  private readonly gestures: Gestures;
  private readonly stopOfferingKey: () => void;
  private popup?: PanelRef;
  private view?: ToolbarView;
  /** The selection that it was last shown for. If it was dismissed there, it stays away. */
  private shownFor?: string;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly editor: Editor,
    private readonly buttons: Toolbar,
    private readonly zone: NgZone,
  ) {
    this.gestures = new Gestures(editor, () => this.restart());
    this.stopOfferingKey = offerToolbarKey(editor, this, 'first');
    editor.on('selection', () => this.followSelection());
    editor.on('load', () => this.restart());
    // A format, or someone else's edit, moves the selection with its text.
    editor.on('change', () => {
      if (!this.popup) return;
      if (this.hasText()) this.shownFor = this.selection();
      else this.restart();
    });
    for (const type of ['focusin', 'focusout'] as const)
      editor.listen(type, () => this.checkSoon());
  }

  get bar(): HTMLElement | undefined {
    return this.view?.bar;
  }

  focus(): boolean {
    if (this.view) return this.view.focus();
    if (!this.isWanted()) return false;
    this.show(true);
    return true;
  }

  /** Hides it if it no longer has a use, as when the field has become read-only. */
  checkButtons(): void {
    if (!this.hasButtons()) this.popup?.close();
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.gestures.destroy();
    this.stopOfferingKey();
  }

  private followSelection(): void {
    const hasMoved = this.shownFor !== undefined && this.shownFor !== this.selection();
    if (hasMoved && !this.isInUse()) this.restart();
    // While the person types, this is all that a key costs.
    else if (this.editor.wrapper.getRange()?.collapsed === false) this.checkSoon();
  }

  private restart(): void {
    this.shownFor = undefined;
    this.popup?.close();
    this.checkSoon();
  }

  private checkSoon(): void {
    clearTimeout(this.timer);
    this.timer = this.zone.runOutsideAngular(() => setTimeout(() => this.check(), SETTLE_MS));
  }

  private check(): void {
    if (this.isInUse()) return;
    if (this.isWanted()) {
      if (this.shownFor === undefined) this.show(false);
      return;
    }
    this.shownFor = undefined;
    this.popup?.close();
  }

  private show(focus: boolean): void {
    const { isByTouch } = this.gestures;
    this.popup?.close();
    this.shownFor = this.selection();
    const onDrawn = (view: ToolbarView): void => void (this.view = view);
    const popup = this.editor.openPopup(FloatingToolbarComponent, {
      title: 'Toolbar',
      anchor: 'selection',
      // A phone puts its own menu above the selection.
      side: isByTouch ? 'below' : 'above',
      align: 'center',
      focus,
      inputs: { buttons: this.buttons, isByTouch, onDrawn },
    });
    this.popup = popup;
    void popup.closed.then(() => {
      if (this.popup === popup) this.popup = this.view = undefined;
    });
  }

  private isWanted(): boolean {
    const hasFocus = this.editor.root.matches(':focus');
    return hasFocus && !this.gestures.isBusy && this.hasText() && this.hasButtons();
  }

  /** Its menus are beside the bar, and in the top layer, where `:focus-within` ends. A button's popup is elsewhere. */
  private isInUse(): boolean {
    return !!this.bar?.parentElement?.querySelector(':focus, [aria-expanded="true"]');
  }

  private hasText(): boolean {
    const { editor } = this;
    if (editor.getSelectedCells().length > 0) return false;
    const range = editor.getSelection();
    return range.end > range.start && /[^\n\ufffc]/.test(editor.getText(range));
  }

  private hasButtons(): boolean {
    return this.editor
      .buttonGroups(this.buttons)
      .some((group) => group.some(({ enabled }) => enabled()));
  }

  private selection(): string {
    return JSON.stringify(this.editor.getSelection());
  }
}
