import {
  ɵTEXT_FORMATS as TEXT_FORMATS,
  ɵclearBlocks as clearBlocks,
  ɵclearText as clearText,
  ɵformatBlocks as formatBlocks,
  ɵhasBlockFormat as hasBlockFormat,
  ɵhasTextFormat as hasTextFormat,
  ɵisBlockFormat as isBlockFormat,
  ɵisTextFormat as isTextFormat,
  ɵrangeAround as rangeAround,
  ɵsetTextFormat as setTextFormat,
  ɵspellValue as spellValue,
  ɵwordAtCaret as wordAtCaret,
} from 'ngx-quire/editing';
import type {
  ɵEditCommand as EditCommand,
  ɵTextFormatName as TextFormatName,
} from 'ngx-quire/editing';
import type { Editor } from '../../api/editor';
import type { EditorContent } from '../content/editor-content';
import type { EditOptions } from '../edits/edit-flow';
import type { EditorParts } from '../extensions/registrations';
import { takeBrowserFormats } from './browser-formats';
import { handlersOf } from './format-table';
import { WaitingFormats } from './waiting-formats';

/** Applies and reads the formats of one editor: by an extension's handler, or else by Quire's command. */
export class EditorFormats {
  private readonly waiting: WaitingFormats;
  private isEditing = false;

  constructor(
    private readonly editor: Editor,
    private readonly content: EditorContent,
    private readonly parts: EditorParts,
  ) {
    this.waiting = new WaitingFormats(editor, () => parts.registry.touch());
    parts.registry.keep(takeBrowserFormats(editor));
  }

  apply(name: string, value: string | null): void {
    const handlers = handlersOf(this.parts.registry.formats, name);
    this.editor.focus();
    this.transact(() => {
      if (handlers.some((handler) => handler.apply(value) !== false)) return;
      if (isTextFormat(name)) {
        this.applyTextFormat(name, value);
      } else if (name === 'clear') {
        this.run(clearBlocks);
        this.applyToText(name, null, () => this.run(clearText));
      } else if (isBlockFormat(name)) {
        const step = this.editor.wrapper.indentStep?.();
        this.content.run((target) => formatBlocks(target, name, value, step));
      }
    });
  }

  applyToText(name: string, value: string | null, apply: () => void): void {
    const { selection } = this.parts;
    this.transact(() => {
      const target = this.content.target();
      if (target.cells.length > 0 || !target.range.collapsed) return apply();
      const link = name === 'link' && selection.closest('a[href]');
      const text = link ? rangeAround(link) : wordAtCaret(target);
      if (!text) return this.waiting.add(name, { value, apply });
      const caret = selection.offsets();
      selection.select(text);
      apply();
      selection.select(caret);
    });
  }

  has(name: string, value?: string): boolean {
    const { registry, selection, wrapper } = this.parts;
    const handler = handlersOf(registry.formats, name).find((each) => each.isActive);
    const cells = wrapper.selectedCells();
    if (!selection.exists && cells.length === 0) return false;
    const waiting = this.waitingValue(name);
    if (waiting !== undefined) return waiting !== null && (!value || !waiting || waiting === value);
    if (handler?.isActive) return handler.isActive(value);
    // No copy of the range: the browser updates each one on every change until it is collected.
    const range = wrapper.getRange() ?? selection.range();
    const target = { root: wrapper.root, artefacts: wrapper.artefacts, cells, range };
    if (isTextFormat(name)) return hasTextFormat(target, name, value);
    return isBlockFormat(name) && hasBlockFormat(target, name, value);
  }

  /** Runs an edit that inserts text at the caret, and gives that text the formats that wait for it. */
  type(insert: () => void, step?: EditOptions['step']): void {
    const { waiting, parts } = this;
    waiting.endIfMoved();
    if (waiting.isEmpty) return insert();
    this.transact(() => {
      const { start } = parts.selection.offsets();
      insert();
      waiting.fulfil(start, parts.selection.offsets().end);
    }, step);
  }

  private waitingValue(name: string): string | null | undefined {
    const own = this.waiting.valueOf(name);
    if (own !== undefined || !isTextFormat(name) || name === 'link') return own;
    return this.waiting.valueOf('clear');
  }

  private applyTextFormat(name: TextFormatName, given: string | null): void {
    const format = TEXT_FORMATS[name];
    const value = format.takesValue ? given || null : this.has(name) ? null : '';
    if (value && !spellValue(this.editor.root.ownerDocument, format, value))
      throw new Error(`"${value}" cannot be the value of the format "${name}".`);
    const set = (which: TextFormatName, to: string | null): void =>
      this.applyToText(which, to, () => this.run((target) => setTextFormat(target, which, to)));
    if (format.opposite && value !== null && this.has(format.opposite)) set(format.opposite, null);
    set(name, value);
  }

  /** Runs a command as part of the edit under way, which may be the typing of a letter. */
  private run(command: EditCommand): void {
    const result = command(this.content.target());
    if (result && 'startContainer' in result) this.parts.selection.select(result);
  }

  private transact(edit: () => void, step?: EditOptions['step']): void {
    if (this.isEditing) return edit();
    this.waiting.endIfMoved();
    this.isEditing = true;
    try {
      this.content.flow.transact(edit, { reach: 'selection', step });
    } finally {
      this.isEditing = false;
    }
    this.waiting.anchor();
    this.parts.registry.touch();
  }
}
