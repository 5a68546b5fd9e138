import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  NgZone,
  ViewEncapsulation,
  inject,
  input,
  output,
} from '@angular/core';
import type { OnChanges, OnDestroy } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import { ɵlineIcon as lineIcon } from 'ngx-quire/private';
import type { ControlState, WrapperControl } from 'ngx-quire';
import { drawButton, drawState } from './button';
import { Listeners, appendElement, isEnabled, nextEnabled, setAttributes } from './dom';
import { openMenu } from './open-menu';
import type { MenuOptions, MenuRef } from './open-menu';
import { TooltipTrigger } from './tooltip-trigger';

const MORE_ICON = 'M4.5 9.6v.8m5.5-.8v.8m5.5-.8v.8';

/**
 * The ARIA toolbar. It draws its buttons and hears their events by itself, outside Angular's zone:
 * a template would cost a change detection for each move of the pointer, and `@for` an app's first bundle.
 */
@Component({
  selector: 'quire-toolbar',
  template: '',
  styleUrl: './toolbar.component.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToolbarComponent implements OnChanges, OnDestroy {
  readonly groups = input.required<readonly (readonly WrapperControl[])[]>();
  /** Keeps to one row on any screen, with the rest behind a button. */
  readonly oneRow = input(false);
  /** Focus should go to the text. */
  readonly done = output();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly translator = inject(EditorTranslator);

  /** The element with the role. It can leave the host, which then keeps its place. */
  readonly bar = appendElement(this.host, 'div', { class: 'quire-toolbar', role: 'toolbar' });
  private readonly row = appendElement(this.bar, 'div', { class: 'quire-toolbar-row' });
  private readonly more = drawButton(this.bar, {
    label: this.translator.translate('Show more'),
    icon: lineIcon(MORE_ICON),
  });
  private readonly controls = new Map<HTMLElement, WrapperControl>();
  private readonly listeners = new Listeners();
  private readonly tooltip = new TooltipTrigger(this.host, this.injector);
  private sizeObserver?: ResizeObserver;
  private tabStop?: HTMLElement;
  private menu?: { readonly button: HTMLElement; readonly ref: MenuRef };

  constructor() {
    const { bar, more, translator } = this;
    const { direction } = translator.locale();
    setAttributes(bar, { 'aria-label': translator.translate('Toolbar'), dir: direction });
    setAttributes(more, { 'aria-expanded': false, hidden: '' });
    this.zone.runOutsideAngular(() => this.listen());
  }

  ngOnChanges(): void {
    this.closePopups();
    this.host.classList.toggle('quire-one-row', this.oneRow());
    this.row.replaceChildren();
    this.controls.clear();
    this.tabStop = undefined;
    for (const controls of this.groups()) {
      const group = appendElement(this.row, 'div', { class: 'quire-toolbar-group' });
      for (const control of controls) {
        const button = drawButton(group, control);
        this.controls.set(button, control);
        drawState(button, control, control);
      }
    }
    this.moveTabStop(this.first());
  }

  ngOnDestroy(): void {
    this.closePopups();
    this.listeners.stop();
    this.sizeObserver?.disconnect();
  }

  /** A method, as a changed input would have Angular check the app again after a key. */
  setState(name: string, state: ControlState): void {
    for (const [button, control] of this.controls)
      if (control.name === name) drawState(button, control, state);
    if (this.menu && !isEnabled(this.menu.button)) this.closePopups();
    // A button that has just been used up, such as Undo, keeps the focus that it has.
    const stop = this.tabStop;
    if (!stop || !(isEnabled(stop) || stop.matches(':focus'))) this.moveTabStop(this.first());
  }

  /** Returns false if no button works. */
  focus(): boolean {
    const first = this.first();
    first?.focus({ preventScroll: true });
    return !!first;
  }

  closePopups(): void {
    this.menu?.ref.close();
    this.tooltip.hide();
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
    this.sizeObserver.observe(this.host);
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
    const isExpanded = this.bar.classList.toggle('quire-expanded');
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
    if (isByPointer) this.done.emit();
    if (!control.items) return control.run();
    const isTap = (event as PointerEvent).pointerType === 'touch';
    this.open(button, isByPointer ? (isTap ? 'none' : 'menu') : 'first');
  }

  private open(button: HTMLElement, focus: MenuOptions['focus']): void {
    const control = this.controls.get(button);
    if (!control?.items || !isEnabled(button)) return;
    this.closePopups();
    const isByKey = button.matches(':focus');
    const ref = openMenu({
      injector: this.injector,
      anchor: button,
      parent: this.host,
      label: control.label,
      items: control.items(),
      isPalette: control.appearance === 'palette',
      focus,
      restoreFocus: (reason) =>
        isByKey && reason === 'dismissed'
          ? button.focus({ preventScroll: true })
          : this.done.emit(),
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
    if (key === 'Escape') this.done.emit();
    else if (key === 'Home' || key === 'End') move(undefined, key === 'Home' ? 1 : -1);
    else if (key === 'ArrowLeft' || key === 'ArrowRight') move(button, key === forward ? 1 : -1);
    else if (key === 'ArrowDown') this.open(button, 'first');
    else if (key === 'ArrowUp') this.open(button, 'last');
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
