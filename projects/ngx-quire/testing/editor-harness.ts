import { ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import type { BaseHarnessFilters, ModifierKeys, TestElement } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { getDebugNode } from '@angular/core';
import { EditorComponent } from 'ngx-quire';
import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵparseInert as parseInert } from 'ngx-quire/document';
import { lettersOf, pressKey } from './keyboard';

export interface EditorHarnessFilters extends BaseHarnessFilters {
  readonly placeholder?: string | RegExp;
}

const PATIENCE_MS = 4000;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Drives a `<quire-editor>` in a TestBed test, with `provideFakeEngine()`. */
export class EditorHarness extends ComponentHarness {
  static hostSelector = 'quire-editor';

  static with(filters: EditorHarnessFilters = {}): HarnessPredicate<EditorHarness> {
    return new HarnessPredicate(EditorHarness, filters).addOption(
      'placeholder',
      filters.placeholder,
      (harness, text) => HarnessPredicate.stringMatches(harness.getPlaceholder(), text),
    );
  }

  /** The running editor, as extensions see it. Starts a lazy field. */
  async getEditor(): Promise<Editor> {
    const host = TestbedHarnessEnvironment.getNativeElement(await this.host());
    const field = getDebugNode(host)?.injector.get(EditorComponent);
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      await this.forceStabilize();
      const editor = field?.editor();
      if (editor) return editor;
      if (Date.now() > deadline) {
        throw new Error('The editor did not start. Is provideFakeEngine() among the providers?');
      }
      // The one way to start a lazy field that moves no focus.
      host.querySelector('.quire-preview .quire-editable')?.dispatchEvent(new Event('dragenter'));
      await nextTask();
    }
  }

  /** The canonical HTML that the editor shows. */
  async getHtml(): Promise<string> {
    return (await this.getEditor()).getHtml();
  }

  async getText(): Promise<string> {
    return (await this.root()).text();
  }

  async getPlaceholder(): Promise<string> {
    return (await (await this.root()).getAttribute('aria-placeholder')) ?? '';
  }

  /** `null` without a counter. */
  async getCounterText(): Promise<string | null> {
    await this.getEditor();
    return (await this.locatorForOptional('quire-counter')())?.text() ?? null;
  }

  async isDisabled(): Promise<boolean> {
    return (await this.root()).matchesSelector('[aria-disabled="true"]');
  }

  async isReadonly(): Promise<boolean> {
    return (await this.root()).matchesSelector('[aria-readonly="true"]');
  }

  /** Presses the key of each letter, at the selection, which starts at the end. `\n` is Enter. */
  async type(text: string): Promise<void> {
    // In a field of one line, Enter would submit the form.
    const lineEnd = (await this.getEditor()).singleLine ? ' ' : 'Enter';
    for (const letter of lettersOf(text)) {
      const shift = letter !== letter.toLowerCase();
      await this.press(/[\r\n]/.test(letter) ? lineEnd : letter, { shift });
    }
  }

  /** Pastes through the paste filters and the sanitiser. */
  async paste(html: string): Promise<void> {
    const text = parseInert(html).body.textContent;
    const data: Partial<Record<string, string>> = { 'text/html': html, 'text/plain': text };
    const clipboardData = {
      files: [],
      types: Object.keys(data),
      getData: (type: string) => data[type] ?? '',
    };
    const event = new Event('paste', { bubbles: true, cancelable: true });
    return this.act(({ root }) => root.dispatchEvent(Object.assign(event, { clipboardData })));
  }

  clear(): Promise<void> {
    return this.act((editor) => editor.setHtml(''));
  }

  select(target: EditorSelection | 'start' | 'end' | 'all'): Promise<void> {
    return this.act((editor) => editor.setSelection(target));
  }

  async getSelection(): Promise<EditorSelection> {
    return (await this.getEditor()).getSelection();
  }

  /** Presses a key in the text, such as `a`, `Enter` or `ArrowLeft`. It edits and moves as in a browser. */
  async press(key: string, modifiers: ModifierKeys = {}): Promise<void> {
    const editor = await this.getEditor();
    const { root } = editor;
    if (root.matches('[aria-disabled="true"]')) return;
    if (!root.matches(':focus')) editor.focus();
    pressKey(editor, key, modifiers);
    // The field waits a task before it takes focus to have left.
    if (!root.matches(':focus')) await nextTask();
    await this.forceStabilize();
  }

  /** The labels in the open list of suggestions, once its source has answered. */
  async getSuggestions(): Promise<string[]> {
    return this.labelsOf(await this.suggestions());
  }

  /** The label of the suggestion that Enter would choose, or `null`. */
  async getActiveSuggestion(): Promise<string | null> {
    return (await this.labelsOf(await this.suggestions('[aria-selected="true"]')))[0] ?? null;
  }

  async chooseSuggestion(label: string): Promise<void> {
    const options = await this.suggestions();
    const labels = await this.labelsOf(options);
    if (labels.includes(label)) return options[labels.indexOf(label)].click();
    throw new Error(
      `No suggestion is labelled "${label}". There are: ${labels.join(', ') || 'none'}.`,
    );
  }

  /** The elements of the components that show the widgets of this name, once they have loaded. */
  async getWidgets(name: string): Promise<HTMLElement[]> {
    const { root } = await this.getEditor();
    const widgets = root.querySelectorAll(`[data-widget="${name}"]`);
    return [...widgets].flatMap(
      ({ shadowRoot }) => shadowRoot?.querySelector<HTMLElement>('quire-widget > *') ?? [],
    );
  }

  focus(): Promise<void> {
    return this.act((editor) => editor.focus());
  }

  /** Leaves the field, which makes its control touched. */
  async blur(): Promise<void> {
    await this.focus();
    await this.act(({ root }) => root.blur());
    await nextTask();
    await this.forceStabilize();
  }

  async getButtonLabels(): Promise<string[]> {
    await this.getEditor();
    const buttons = await this.locatorForAll('[role="toolbar"] > button')();
    return Promise.all(buttons.map((button) => button.text()));
  }

  async clickButton(label: string): Promise<void> {
    await (await this.button(label)).click();
  }

  async isButtonActive(label: string): Promise<boolean> {
    return (await this.button(label)).matchesSelector('[aria-pressed="true"]');
  }

  async isButtonEnabled(label: string): Promise<boolean> {
    return (await this.button(label)).matchesSelector(':enabled');
  }

  /** For an item in a submenu, give each label on the way to it. */
  async chooseMenuItem(menu: string, ...path: string[]): Promise<void> {
    await this.clickButton(menu);
    for (const item of path) await (await this.button(item, '[role="menuitem"]')).click();
  }

  private async root(): Promise<TestElement> {
    await this.getEditor();
    return this.locatorFor('quire-frame .quire-editable')();
  }

  private async act(action: (editor: Editor) => unknown): Promise<void> {
    const editor = await this.getEditor();
    action(editor);
    // A browser would, and older versions of jsdom do not.
    editor.root.ownerDocument.dispatchEvent(new Event('selectionchange'));
    await this.forceStabilize();
  }

  private async suggestions(state = ''): Promise<TestElement[]> {
    await this.getEditor();
    const deadline = Date.now() + PATIENCE_MS;
    while (await this.locatorForOptional('quire-suggestions[aria-busy="true"]')()) {
      if (Date.now() > deadline) throw new Error('The source of the suggestions has not answered.');
      await nextTask();
    }
    return this.locatorForAll(`quire-suggestions > [role="option"]${state}`)();
  }

  private labelsOf(options: readonly TestElement[]): Promise<string[]> {
    return Promise.all(
      options.map(async (option) => (await option.getAttribute('data-label')) ?? ''),
    );
  }

  private async button(
    label: string,
    selector = '[role="toolbar"] > button',
  ): Promise<TestElement> {
    await this.getEditor();
    const buttons = await this.locatorForAll(selector)();
    const labels = await Promise.all(buttons.map((button) => button.text()));
    if (labels.includes(label)) return buttons[labels.indexOf(label)];
    throw new Error(`No button is labelled "${label}". There are: ${labels.join(', ')}.`);
  }
}
