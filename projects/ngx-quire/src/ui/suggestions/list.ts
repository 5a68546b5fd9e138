import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { ComponentRef } from '@angular/core';
import type { SuggestionItem, Suggestions } from '../../api/suggestions';
import { EditorTranslator } from '../../api/translator';
import { setAttributes } from '../../runtime/root/root-element';
import { attachComponent } from '../attach-component';
import { Popover } from '../popups/popover';
import type { PopoverSetup } from '../popups/popover';
import { drawItem } from './option';
import type { Results } from './search';

const FAILURE = 'This could not be loaded. Check your connection and try again.';

/** Its options are plain DOM, as a bundler moves the code of `@for` into the app's first bundle. */
@Component({
  selector: 'quire-suggestions',
  template: '',
  styleUrl: './list.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ListboxComponent {}

export interface ListSetup extends PopoverSetup {
  readonly source: Suggestions;
  /** The text box, which keeps the focus. */
  readonly owner: HTMLElement;
  readonly announce: (text: string) => void;
  readonly onClick: (item: SuggestionItem) => void;
}

let count = 0;

/** The open list of one trigger, and its active item. */
export class SuggestionList {
  readonly element: HTMLElement;
  items: readonly SuggestionItem[] = [];

  private readonly popover: Popover;
  private readonly component: ComponentRef<ListboxComponent>;
  private readonly listbox: HTMLElement;
  private readonly status: HTMLElement;
  private readonly translator: EditorTranslator;
  private readonly views: ComponentRef<unknown>[] = [];
  private options: HTMLElement[] = [];
  private index = 0;

  constructor(private readonly setup: ListSetup) {
    this.translator = setup.injector.get(EditorTranslator);
    this.popover = new Popover(setup);
    this.element = this.popover.element;
    this.component = attachComponent(ListboxComponent, setup.injector);
    this.listbox = this.component.location.nativeElement;
    this.status = this.element.ownerDocument.createElement('p');
    this.status.className = 'quire-suggestions-status';
    setAttributes(this.listbox, {
      id: `quire-suggestions-${count++}`,
      role: 'listbox',
      // What scrolls must be a tab stop. Tab never gets there, as it chooses.
      tabindex: '0',
      'aria-label': this.translator.translate(setup.source.title),
    });
    // A control may be outside the field, and so outside its colours.
    this.element.classList.add('quire-suggesting', 'quire-themed');
    this.element.append(this.listbox);
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
  }

  get active(): SuggestionItem | undefined {
    return this.items[this.index];
  }

  show({ items, state }: Results): void {
    const { element, listbox, status, setup } = this;
    // A late answer must not undo what the arrow keys did meanwhile.
    const kept = this.index > 0 ? items.findIndex(({ label }) => label === this.active?.label) : 0;
    const isWaiting = state === 'loading' && items.length === 0;
    this.items = items;
    this.dropViews();
    this.options = items.map((item, index) => this.optionFor(item, index));
    listbox.replaceChildren(...this.options);
    items.forEach(({ group }, index) => {
      if (group && group !== items[index - 1]?.group)
        this.options[index].before(this.headingFor(group));
    });
    listbox.hidden = items.length === 0;
    listbox.setAttribute('aria-busy', String(state === 'loading'));
    element.classList.toggle('quire-waiting-for-items', isWaiting);
    if (items.length > 0) {
      status.remove();
    } else {
      const message = isWaiting ? 'Loading…' : (setup.source.failureMessage ?? FAILURE);
      element.appendChild(status).textContent = this.translator.translate(message);
      setup.announce(isWaiting ? '' : status.textContent);
    }
    this.activate(Math.max(kept, 0));
    this.popover.update();
  }

  move(by: number): void {
    const { length } = this.items;
    this.activate((this.index + by + length) % length);
  }

  remove(): void {
    this.point(undefined);
    this.setup.announce('');
    this.dropViews();
    this.component.destroy();
    this.popover.remove();
  }

  private activate(index: number): void {
    const { listbox, items } = this;
    this.options[this.index]?.setAttribute('aria-selected', 'false');
    this.index = index;
    const option = this.options[index];
    this.point(option);
    if (!option) return;
    option.setAttribute('aria-selected', 'true');
    // Not `scrollIntoView`, which may scroll the page too.
    const box = listbox.getBoundingClientRect();
    const { top, bottom } = option.getBoundingClientRect();
    if (index === 0) listbox.scrollTop = 0;
    else listbox.scrollTop += Math.max(bottom - box.bottom, 0) || Math.min(top - box.top, 0);
    this.setup.announce(`${items[index].label} (${index + 1}/${items.length})`);
  }

  /** An id means nothing in an iframe, which leaves only the announcements. */
  private point(option: Element | undefined): void {
    const { owner } = this.setup;
    const target = owner.ownerDocument === this.element.ownerDocument ? option : undefined;
    setAttributes(owner, {
      'aria-controls': target ? this.listbox.id : null,
      'aria-activedescendant': target?.id ?? null,
    });
  }

  /** Hidden from screen readers, as a listbox holds only options. */
  private headingFor(group: string): HTMLElement {
    const heading = this.element.ownerDocument.createElement('div');
    setAttributes(heading, { class: 'quire-suggestion-group', 'aria-hidden': 'true' });
    heading.textContent = group;
    return heading;
  }

  private optionFor(item: SuggestionItem, index: number): HTMLElement {
    const { source, injector, callbacks, onClick } = this.setup;
    const { component } = source;
    const option = this.element.ownerDocument.createElement('div');
    setAttributes(option, {
      id: `${this.listbox.id}-${index}`,
      class: 'quire-suggestion',
      role: 'option',
      'aria-selected': 'false',
      'data-label': item.label,
    });
    option.addEventListener('click', () => onClick(item));
    const view =
      component &&
      callbacks.inApp(() => {
        const made = attachComponent(component, injector);
        this.views.push(made);
        made.setInput('item', item);
        return made;
      });
    if (view) option.append(view.location.nativeElement);
    else drawItem(option, item);
    return option;
  }

  private dropViews(): void {
    this.views.splice(0).forEach((view) => view.destroy());
  }
}
