import { EnvironmentInjector, createComponent, effect, untracked } from '@angular/core';
import type { EffectRef, Injector, Signal } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor, EditorButton } from 'ngx-quire';
import { drawButton, drawState } from './button';
import { Listeners, appendElement, isEnabled, nextEnabled, setAttributes } from './dom';
import { openMenu } from './open-menu';
import type { MenuOptions, MenuRef } from './open-menu';
import { ToolbarStylesComponent } from './styles.component';
import { TooltipTrigger } from './tooltip-trigger';

export interface ToolbarContent {
  /** Without one, the buttons are disabled. */
  readonly editor?: Editor;
  readonly groups: readonly (readonly EditorButton[])[];
}

/**
 * The ARIA toolbar. It draws its buttons and hears their events by itself, so make it outside Angular's zone:
 * a template would cost a change detection for each move of the pointer, and `@for` an app's first bundle.
 */
export class ToolbarView {
  /** The element with the role. It can leave the host, which then keeps its place. */
  readonly bar: HTMLElement;
  /** They end with the toolbar. */
  readonly listeners = new Listeners();

  private readonly row: HTMLElement;
  private readonly more: HTMLElement;
  private readonly translator: EditorTranslator;
  private readonly tooltip: TooltipTrigger;
  private readonly owned: readonly Pick<EffectRef, 'destroy'>[];
  private readonly controls = new Map<HTMLElement, EditorButton>();
  private drawn?: ToolbarContent;
  private wasReadonly?: boolean;
  private sizeObserver?: ResizeObserver;
  private tabStop?: HTMLElement;
  private menu?: { readonly button: HTMLElement; readonly ref: MenuRef };
  private stopKeepingInView?: () => void;

  constructor(
    private readonly host: HTMLElement,
    private readonly injector: Injector,
    private readonly content: Signal<ToolbarContent>,
  ) {
    this.translator = injector.get(EditorTranslator);
    this.bar = appendElement(host, 'div', { class: 'quire-toolbar', role: 'toolbar' });
    this.row = appendElement(this.bar, 'div', { class: 'quire-toolbar-row' });
    this.more = drawButton(this.bar, {});
    this.more.hidden = true;
    this.tooltip = new TooltipTrigger(this.bar, injector);
    const environmentInjector = injector.get(EnvironmentInjector);
    this.owned = [
      createComponent(ToolbarStylesComponent, { environmentInjector }),
      // Not tied to a view, which would be checked again whenever a button's state changes.
      effect(() => this.update(), { injector: environmentInjector, manualCleanup: true }),
    ];
    this.listen();
    this.update();
  }

  destroy(): void {
    this.setContent();
    this.listeners.stop();
    this.sizeObserver?.disconnect();
    for (const each of this.owned) each.destroy();
  }

  /** Returns false if no button works. */
  focus(): boolean {
    const first = this.first();
    first?.focus({ preventScroll: true });
    return !!first;
  }

  /** Call it when the text takes focus. Without its code the toolbar still sticks, and the next focus tries again. */
  async keepInView(): Promise<void> {
    const code = await import('./keep-in-view').catch(() => undefined);
    const editor = this.drawn?.editor;
    if (editor) this.stopKeepingInView ??= code?.keepInView(this.bar, editor);
  }

  private closePopups(): void {
    this.menu?.ref.close();
    this.tooltip.hide();
  }

  private update(): void {
    const content = this.content();
    const { editor } = content;
    const isReadonly = editor?.readonly();
    const hadFocus = this.tabStop?.matches(':focus') && this.tabStop.dataset['name'];
    if (content !== this.drawn) untracked(() => this.draw(content));
    this.controls.forEach((control, button) => drawState(button, control, !!editor));
    untracked(() => {
      // The items of an open menu were made for the mode before.
      if (isReadonly !== this.wasReadonly || (this.menu && !isEnabled(this.menu.button)))
        this.closePopups();
      this.wasReadonly = isReadonly;
      // A button that has just been used up, such as Undo, keeps the focus that it has.
      const stop = this.tabStop;
      if (stop && (isEnabled(stop) || stop.matches(':focus'))) return;
      this.moveTabStop(this.first());
      if (hadFocus)
        (this.row.querySelector<HTMLElement>(`[data-name="${hadFocus}"]`) ?? this.tabStop)?.focus();
    });
  }

  private draw(content: ToolbarContent): void {
    const { bar, row, translator } = this;
    this.setContent(content);
    setAttributes(bar, {
      'aria-label': translator.translate('Toolbar'),
      dir: translator.locale().direction,
    });
    this.labelMore();
    this.moveTabStop(undefined);
    row.replaceChildren();
    this.controls.clear();
    for (const controls of content.groups) {
      const group = appendElement(row, 'div', { class: 'quire-toolbar-group' });
      for (const control of controls) this.controls.set(drawButton(group, control), control);
    }
    // Other buttons may not fit, though the size is the same. A new observation always reports.
    this.sizeObserver?.unobserve(this.host);
    this.sizeObserver?.observe(this.host);
  }

  private setContent(content?: ToolbarContent): void {
    this.closePopups();
    if (content?.editor !== this.drawn?.editor) {
      this.stopKeepingInView?.();
      this.stopKeepingInView = undefined;
    }
    this.drawn = content;
  }

  private focusText(): void {
    const editor = this.drawn?.editor;
    if (!editor) return;
    const { root, element } = editor;
    const cover = element.querySelector<HTMLElement>('.quire-covered > quire-panel');
    if (cover) return cover.querySelector<HTMLElement>('textarea, [tabindex], button')?.focus();
    if (!root.matches(':focus')) editor.focus();
    // Selected cells have no range to restore.
    if (!root.matches(':focus')) root.focus({ preventScroll: true });
  }

  private listen(): void {
    const { bar, listeners, tooltip } = this;
    const buttonOf = ({ target }: Event): HTMLElement | undefined =>
      (target as Element).closest('button') ?? undefined;
    // The text keeps its focus and its selection.
    listeners.add(bar, 'mousedown', (event) => event.preventDefault());
    listeners.add(bar, 'click', (event) => this.press(buttonOf(event), event));
    listeners.add(bar, 'keydown', (event) => this.handleKey(buttonOf(event), event));
    listeners.add(bar, 'pointermove', (event) => {
      if (event.pointerType !== 'touch') tooltip.point(this.menu ? undefined : buttonOf(event));
    });
    listeners.add(bar, 'pointerleave', () => tooltip.point(undefined));
    listeners.add(bar, 'pointerdown', () => tooltip.hide());
    listeners.add(bar, 'focusout', () => tooltip.hide());
    listeners.add(bar, 'focusin', (event) => {
      const button = buttonOf(event);
      this.moveTabStop(button);
      if (!button) return;
      button.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
      tooltip.show(button);
    });
    // It reports after the browser's own layout, so nothing is measured at the start. jsdom has none.
    if (typeof ResizeObserver === 'undefined') return;
    this.sizeObserver = new ResizeObserver(() => this.offerMore());
  }

  private first(): HTMLElement | undefined {
    return [...this.controls.keys()].find(isEnabled);
  }

  private moveTabStop(button: HTMLElement | undefined): void {
    if (button === this.tabStop) return;
    if (this.tabStop) this.tabStop.tabIndex = -1;
    if (button) button.tabIndex = 0;
    this.tabStop = button;
  }

  private offerMore(): void {
    const { more, row, bar } = this;
    if (more.getAttribute('aria-expanded') === 'true') return;
    const fits = row.scrollWidth <= bar.clientWidth;
    if (more.hidden !== fits) more.hidden = fits;
    if (fits && this.tabStop === more) this.moveTabStop(this.first());
  }

  private toggleMore(): void {
    this.bar.classList.toggle('quire-expanded');
    this.labelMore();
  }

  private labelMore(): void {
    const isExpanded = this.bar.classList.contains('quire-expanded');
    const label = this.translator.translate(isExpanded ? 'Show less' : 'Show more');
    setAttributes(this.more, { 'aria-expanded': isExpanded, 'aria-label': label });
  }

  private press(button: HTMLElement | undefined, event: MouseEvent): void {
    if (!button || !isEnabled(button)) return;
    const control = this.controls.get(button);
    if (!control) return this.toggleMore();
    if (this.menu?.button === button) {
      // A second press while the menu's code loads is impatience.
      if (!button.hasAttribute('aria-busy')) this.closePopups();
      return;
    }
    this.closePopups();
    const isByPointer = event.detail > 0;
    if (isByPointer) this.focusText();
    if (!control.items) return void control.run();
    const isTap = (event as PointerEvent).pointerType === 'touch';
    this.open(button, isByPointer ? (isTap ? 'none' : 'menu') : 'first');
  }

  private open(button: HTMLElement, focus: MenuOptions['focus']): void {
    const control = this.controls.get(button);
    const editor = this.drawn?.editor;
    if (!editor || !control?.items || !isEnabled(button)) return;
    this.closePopups();
    // Its items may depend on plain fields.
    control.run();
    const isByKey = button.matches(':focus');
    const ref = openMenu({
      injector: this.injector,
      editor,
      anchor: button,
      parent: this.bar.parentElement as HTMLElement,
      label: control.label,
      items: control.items(),
      isPalette: control.appearance === 'palette',
      focus,
      restoreFocus: (reason) =>
        isByKey && reason === 'dismissed'
          ? button.focus({ preventScroll: true })
          : this.focusText(),
      onClosed: () => (this.menu = undefined),
    });
    this.menu = { button, ref };
  }

  private handleKey(button: HTMLElement | undefined, event: KeyboardEvent): void {
    const { key } = event;
    if (!button || event.ctrlKey || event.metaKey || event.altKey) return;
    const buttons = [...this.controls.keys(), ...(this.more.hidden ? [] : [this.more])];
    const move = (from: HTMLElement | undefined, step: 1 | -1): void => {
      this.closePopups();
      nextEnabled(buttons, from, step)?.focus({ preventScroll: true });
    };
    const forward = this.bar.dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    if (key === 'Escape') this.focusText();
    else if (key === 'Home' || key === 'End') move(undefined, key === 'Home' ? 1 : -1);
    else if (key === 'ArrowLeft' || key === 'ArrowRight') move(button, key === forward ? 1 : -1);
    else if (key === 'ArrowDown') this.open(button, 'first');
    else if (key === 'ArrowUp') this.open(button, 'last');
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
