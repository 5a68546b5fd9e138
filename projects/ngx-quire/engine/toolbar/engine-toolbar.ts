import { EnvironmentInjector, createComponent, isDevMode } from '@angular/core';
import type { ComponentRef } from '@angular/core';
import { Editor } from 'ngx-quire';
import type { ControlState, WrapperSetup } from 'ngx-quire';
import { Listeners } from './dom';
import { ToolbarComponent } from './toolbar.component';

/** Puts the toolbar above the text, and moves focus between the two. */
export class EngineToolbar {
  private readonly component?: ComponentRef<ToolbarComponent>;
  private readonly listeners = new Listeners();
  private stopKeepingInView?: () => void;

  constructor(
    private readonly setup: WrapperSetup,
    private readonly root: HTMLElement,
  ) {
    const { container, injector, toolbar } = setup;
    const unknown = toolbar.flat().filter((control) => typeof control === 'string');
    if (unknown.length > 0 && isDevMode())
      console.warn(`Quire has no button named: ${unknown.join(', ')}`);
    const groups = toolbar
      .map((group) => group.filter((control) => typeof control !== 'string'))
      .filter((group) => group.length > 0);
    if (groups.length === 0) return;

    const component = (this.component = createComponent(ToolbarComponent, {
      environmentInjector: injector.get(EnvironmentInjector),
      elementInjector: injector,
    }));
    component.setInput('groups', groups);
    component.setInput('oneRow', setup.toolbarInOneRow);
    // Its inputs never change, so it stays out of the app's change detection.
    component.changeDetectorRef.detectChanges();
    component.instance.done.subscribe(() => this.focusText());
    container.prepend(component.location.nativeElement);

    this.listeners.add(container, 'keydown', (event) => {
      if (event.key === 'F10' && event.altKey && component.instance.focus()) event.preventDefault();
    });
    this.listeners.add(root, 'focus', () => void this.keepInView(component.instance.bar));
  }

  setState(name: string, state: ControlState): void {
    this.component?.instance.setState(name, state);
  }

  /** The items of an open menu were made for the mode before. */
  closePopups(): void {
    this.component?.instance.closePopups();
  }

  destroy(): void {
    this.listeners.stop();
    this.stopKeepingInView?.();
    this.component?.destroy();
    this.component?.location.nativeElement.remove();
  }

  private focusText(): void {
    const { root, setup } = this;
    const cover = setup.container.querySelector<HTMLElement>('.quire-covered > quire-panel');
    if (cover) return cover.querySelector<HTMLElement>('textarea, [tabindex], button')?.focus();
    if (!root.matches(':focus')) setup.injector.get(Editor).focus();
    // Selected cells have no range to restore.
    if (!root.matches(':focus')) root.focus({ preventScroll: true });
  }

  private async keepInView(bar: HTMLElement): Promise<void> {
    if (this.stopKeepingInView) return;
    // Without it the toolbar still sticks, and the next focus tries again.
    const code = await import('./keep-in-view').catch(() => undefined);
    if (!this.component?.hostView.destroyed)
      this.stopKeepingInView ??= code?.keepInView(bar, this.root, this.setup.container);
  }
}
