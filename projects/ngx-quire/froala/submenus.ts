import type FroalaEditor from 'froala-editor';
import type { WrapperItem } from 'ngx-quire';
import { escapeHtml, ɵsetHtml as setHtml, ɵtrustedHtml as trustedHtml } from 'ngx-quire/document';

const BACK = 'back';

/** The items of one dropdown. Froala has no submenus, so a submenu takes its parent's place. */
export class MenuItems {
  private path: { readonly title?: string; readonly items: readonly WrapperItem[] }[] = [];
  private list?: HTMLElement;

  constructor(
    private readonly command: string,
    private readonly editor: () => FroalaEditor | undefined,
  ) {}

  open(dropdown: HTMLElement, items: readonly WrapperItem[]): void {
    const list = dropdown.querySelector('ul') as HTMLElement;
    if (list !== this.list) this.listen(list);
    this.list = list;
    this.path = [{ items }];
    setHtml(list, this.html());
  }

  run(index: number): void {
    this.path.at(-1)?.items[index]?.run();
  }

  /** In the capturing phase, as Froala would close the dropdown. */
  private listen(list: HTMLElement): void {
    const turnOf = (event: Event): string | undefined =>
      (event.target as Element).closest<HTMLElement>('[data-turn]')?.dataset['turn'];
    const onPointer = (event: Event): void => {
      const turn = turnOf(event);
      if (turn === undefined) return;
      event.stopPropagation();
      if (event.type === 'mousedown') event.preventDefault();
      if (event.type === 'click') this.turn(turn);
    };
    for (const type of ['mousedown', 'mouseup', 'touchstart', 'touchend', 'click']) {
      list.addEventListener(type, onPointer, true);
    }
    const onKey = (event: KeyboardEvent): void => {
      const keys = ['ArrowLeft', 'ArrowRight'];
      const [out, into] = getComputedStyle(list).direction === 'rtl' ? keys.reverse() : keys;
      const own = turnOf(event);
      const leaves = this.path.length > 1 && [out, 'Escape'].includes(event.key);
      const enters = ['Enter', ' '].includes(event.key) || (event.key === into && own !== BACK);
      const turn = leaves ? BACK : enters && own;
      if (!turn) return;
      event.preventDefault();
      event.stopPropagation();
      this.turn(turn);
    };
    list.addEventListener('keydown', onKey, true);
  }

  private turn(turn: string): void {
    const [list, editor] = [this.list, this.editor()];
    if (!list || !editor) return;
    const chosen = this.path.at(-1)?.items[Number(turn)];
    const left = chosen ? undefined : this.path.pop();
    if (chosen) this.path.push({ title: chosen.label, items: chosen.items?.() ?? [] });

    const old = [...list.children];
    const hadFocus = list.matches(':focus-within');
    list.insertAdjacentHTML('beforeend', trustedHtml(this.html()));
    const links = [...list.querySelectorAll('a')].slice(old.length);
    const target = left
      ? links.find(({ textContent }) => textContent === left.title)
      : links.slice(1).find((link) => !link.matches('.fr-disabled'));
    // Focus moves first, so that it never leaves the field.
    if (hadFocus) editor.accessibility.focusToolbarElement(editor['$'](target ?? links[0]));
    old.forEach((item) => item.remove());
  }

  private html(): string {
    const { title, items } = this.path[this.path.length - 1];
    const entry = (classes: string, attributes: string, content: string): string =>
      `<li role="presentation"><a class="fr-command ${classes}" tabindex="-1" role="option" ` +
      `${attributes}>${content}</a></li>`;
    const back = title && entry('quire-menu-back', `data-turn="${BACK}"`, escapeHtml(title));
    const entries = items.map(({ label, icon = '', active, enabled, items }, index) =>
      entry(
        `${active ? 'fr-active' : ''} ${enabled ? '' : 'fr-disabled'} ${items ? 'quire-submenu' : ''}`,
        `aria-selected="${!!active}" aria-disabled="${!enabled}" ` +
          (items ? `data-turn="${index}"` : `data-cmd="${this.command}" data-param1="${index}"`),
        icon + escapeHtml(label),
      ),
    );
    return (back ?? '') + entries.join('');
  }
}
