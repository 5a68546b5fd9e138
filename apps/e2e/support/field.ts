import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';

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
    await expect(this.host.locator('quire-frame')).toBeVisible({ timeout: 20_000 });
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

  async choose(menu: string, item: string) {
    await this.button(menu).click();
    await this.item(item).click();
  }

  /** Pastes through the system clipboard, with the real key. */
  async paste(data: { html?: string; text?: string }) {
    await this.page.evaluate(({ html, text }) => {
      const write = (event) => {
        event.preventDefault();
        event.stopPropagation();
        if (html) event.clipboardData.setData('text/html', html);
        event.clipboardData.setData('text/plain', text ?? html.replace(/<[^>]*>/g, ''));
      };
      const owner = document.activeElement.contentDocument ?? document;
      owner.defaultView.addEventListener('copy', write, { capture: true, once: true });
      owner.execCommand('copy');
    }, data);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** Waits out the engines' own timers, for tests that show that nothing happens. */
  settle() {
    return this.page.waitForTimeout(650);
  }
}
