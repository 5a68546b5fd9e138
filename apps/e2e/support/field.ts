import type { Locator, Page } from '@playwright/test';
import { expect } from './expect';

/** A browser's pages have one clipboard, so people who edit at the same time take turns at it. */
let lastPaste = Promise.resolve();

/** One mounted field, driven as a person would drive it. */
export class FieldDriver {
  readonly host: Locator;
  readonly text: Locator;
  readonly preview: Locator;

  constructor(
    readonly page: Page,
    readonly engine: string,
    readonly index = 0,
  ) {
    this.host = page.locator('quire-editor').nth(index);
    this.preview = this.host.locator('.quire-preview .quire-editable');
    this.text =
      engine === 'tinymce-iframe'
        ? this.host.frameLocator('.tox-edit-area iframe').locator('body')
        : this.host.locator('quire-frame .quire-editable');
  }

  /** Runs in the page, with the field and its editor. */
  run(action, argument?) {
    return this.page.evaluate(
      ([source, index, argument]) => {
        const field = app.fields[index];
        return app.run(() => (0, eval)(`(${source})`)(field, argument));
      },
      [action.toString(), this.index, argument],
    );
  }

  async ready() {
    await expect(this.host.locator('quire-frame')).toBeVisible();
    await expect(this.host.locator('.quire-preview')).toHaveCount(0);
    return this;
  }

  value() {
    return this.run(({ control }) => control.value);
  }

  state() {
    return this.run(({ control: { value, dirty, touched }, values }) => ({
      value,
      dirty,
      touched,
      changes: values.length,
    }));
  }

  errors() {
    return this.run(({ control }) => control.errors);
  }

  select(start, end = start) {
    const target = typeof start === 'string' ? start : { start, end };
    return this.run(({ editor }, target) => editor.setSelection(target), target);
  }

  button(name: string) {
    return this.host.getByRole('button', { name, exact: true });
  }

  item(name: string) {
    const roles = '[role=option], [role=menuitem], [role=menuitemcheckbox]';
    return this.page
      .locator(roles)
      .filter({ visible: true, hasText: new RegExp(`^\\s*${name}\\s*$`) });
  }

  async choose(menu: string, ...path: string[]) {
    await this.button(menu).click();
    for (const item of path) await this.item(item).click();
  }

  /** Selects the first place where the text stands. */
  selectText(text: string) {
    return this.run(({ editor }, text) => {
      const walker = editor.root.ownerDocument.createTreeWalker(editor.root, NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      const at = nodes
        .map(({ data }) => data)
        .join('')
        .indexOf(text);
      if (at < 0) throw new Error(`No "${text}" in the editor`);
      const point = (offset, isEnd) => {
        for (const node of nodes) {
          if (offset < node.length + (isEnd ? 1 : 0)) return [node, offset];
          offset -= node.length;
        }
      };
      const range = editor.root.ownerDocument.createRange();
      range.setStart(...point(at, false));
      range.setEnd(...point(at + text.length, true));
      editor.setSelection(range);
    }, text);
  }

  format(name: string, value?: string | null) {
    return this.run(({ editor }, [name, value]) => editor.format(name, value), [name, value]);
  }

  /** Expects the value, and that one undo leads to `before` and one redo back. */
  async expectOneStep(before: string, after: string) {
    await expect.poll(() => this.value()).toBe(after);
    await this.run(({ editor }) => editor.undo());
    expect(await this.value()).toBe(before);
    await this.run(({ editor }) => editor.redo());
    expect(await this.value()).toBe(after);
  }

  /** Pastes through the system clipboard, with the real key. */
  paste(data: { html?: string; text?: string; types?: Record<string, string> }) {
    const pasted = lastPaste.then(() => this.copyAndPaste(data));
    lastPaste = pasted.catch(() => undefined);
    return pasted;
  }

  private async copyAndPaste(data) {
    await this.page.evaluate(({ html, text, types = {} }) => {
      const write = (event) => {
        event.preventDefault();
        event.stopPropagation();
        if (html) event.clipboardData.setData('text/html', html);
        event.clipboardData.setData('text/plain', text ?? html.replace(/<[^>]*>/g, ''));
        for (const type in types) event.clipboardData.setData(type, types[type]);
      };
      const owner = document.activeElement.contentDocument ?? document;
      owner.defaultView.addEventListener('copy', write, { capture: true, once: true });
      owner.execCommand('copy');
    }, data);
    await this.page.keyboard.press('ControlOrMeta+v');
    await this.pasted();
  }

  /** Waits for a paste that has come before the clipboard's readers. */
  pasted() {
    return this.page.evaluate(() => {
      const owner = document.activeElement.contentDocument ?? document;
      const busy = owner.querySelector('.quire-editable[aria-busy]');
      if (!busy) return undefined;
      return new Promise((resolve) =>
        new MutationObserver(() => resolve(true)).observe(busy, { attributeFilter: ['aria-busy'] }),
      );
    });
  }

  /** Waits out the engines' own timers, for tests that show that nothing happens. */
  settle() {
    return this.page.waitForTimeout(650);
  }
}
