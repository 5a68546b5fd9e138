import type { Editor } from '../../api/editor';
import { loadRendering, renderInto, rendering } from '../../content/safe-content';
import type { SafeContent } from '../../content/safe-content';
import { capture, consume } from '../../runtime/dom-events';
import { keepToOneLine } from '../../runtime/input/single-line';
import { focusOnLabelClick } from '../../runtime/root/label-click';
import { modeAttributes, setAttributes } from '../../runtime/root/root-element';
import type { EngineLifecycle, StandIn } from '../engine-lifecycle';
import { isLossless } from './preview-content';
import type { PreviewContent } from './preview-content';
import type { PreviewState } from './replay';
import { TypeAhead, bookmark, inputTypeOf, selectionIn } from './type-ahead';
import type { QueuedInput } from './type-ahead';

export interface LazyPreviewOptions {
  /** Such an extension must see every edit, and may refuse it. */
  readonly hasEagerExtension: boolean;
  sanitize(html: string): SafeContent;
  onFocusChange(hasFocus: boolean): void;
}

/**
 * Stands in for a lazy field's engine, from the first frame. The browser edits the preview itself, so
 * the caret lands where the person clicked, and keys and input methods work at once. An edit goes
 * straight to the form if the preview holds all of the value, and is otherwise queued.
 */
export class LazyPreview implements StandIn {
  private readonly stops: (() => void)[] = [];
  private readonly typeAhead: TypeAhead;
  /** Gestures that a change of the content would break. */
  private readonly gestures = new Set<'pointer' | 'composition'>();
  private readonly idleWaiters: (() => void)[] = [];
  private isLossless: boolean;
  private hasReported = false;
  private wasFocused = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly engine: EngineLifecycle,
    private content: PreviewContent,
    private readonly options: LazyPreviewOptions,
  ) {
    const { host, field } = engine;
    this.typeAhead = new TypeAhead(root);
    this.isLossless = isLossless(root, content);
    this.listen('keydown', (event) => this.queueKey(event));
    if (field.settings().singleLine)
      keepToOneLine(host, (type, listener) => this.listen(type, listener));
    this.listen('focusin', () => this.onFocus());
    this.listen('focusout', ({ relatedTarget }) => {
      if (!host.contains(relatedTarget as Node | null)) options.onFocusChange(false);
    });
    this.listen('beforeinput', (event) => this.queueInput(event));
    this.listen('input', () => (this.isLossless ? this.report() : this.typeAhead.noteCaret()));
    this.listen('paste', (event) => this.paste(event));
    this.listen('dragenter', () => this.startEngine());
    this.listen('drop', consume);
    this.listen('compositionstart', () => this.gestures.add('composition'));
    this.listen('compositionend', () => this.endGesture('composition'));
    this.stops.push(
      capture(host, 'pointerdown', () => this.onPointerDown()),
      focusOnLabelClick(host, () => this.focus()),
    );
    if (field.lazy() === 'visible') this.startWhenVisible();
    this.updateAttributes();
    // The engine brings a sanitiser too.
    loadRendering().catch(() => this.startEngine());
  }

  get hasQueuedInput(): boolean {
    return this.typeAhead.inputs.length > 0;
  }

  /** Shows a new value, or the same one as DOMPurify gives it. */
  show(content: PreviewContent): void {
    if (content.source === this.content.source) return void this.upgrade(content);
    this.typeAhead.inputs.length = 0;
    this.render(content);
  }

  /** Reads signals, so that an effect keeps the attributes current. */
  updateAttributes(): void {
    const { root, engine } = this;
    const asked = engine.field.mode();
    const mode = this.content.isRefused ? 'disabled' : asked;
    const isEditable = mode === 'edit' && !this.mustWait();
    const shownMode = mode === 'edit' && !isEditable ? 'readonly' : mode;
    setAttributes(root, { contenteditable: String(isEditable), ...modeAttributes(shownMode) });
    rendering()?.describePreview(root, engine);
  }

  focus(): void {
    this.root.focus();
  }

  async release(): Promise<(editor: Editor) => void> {
    // The engine has been started from this module, so it has arrived.
    const { resumeInEditor } = await import('../../runtime/editor-runtime');
    await this.whenIdle();
    const state = this.stateWith(this.typeAhead.inputs.splice(0));
    const scrollTop = this.root.parentElement?.scrollTop;
    this.destroy();
    return (editor) => resumeInEditor(editor, state, scrollTop);
  }

  destroy(): void {
    this.stops.splice(0).forEach((stop) => stop());
    this.gestures.clear();
    this.wake();
  }

  private takesKeys(): boolean {
    return this.engine.field.mode() === 'edit' && !this.content.isRefused;
  }

  /** Whether keys are queued unseen. Positions, as in `initialSelection`, need the lazy code. */
  private mustWait(): boolean {
    const needsPositions = typeof this.engine.field.initialSelection() === 'object';
    return this.options.hasEagerExtension || (needsPositions && !!this.content.isProvisional);
  }

  private render(content: PreviewContent): void {
    renderInto(this.root, content);
    this.content = content;
    this.isLossless = isLossless(this.root, content);
    this.hasReported = false;
    this.updateAttributes();
  }

  /** Replaces provisional content, and replays on the result what was typed into it. */
  private async upgrade(content: PreviewContent): Promise<void> {
    if (this.gestures.size > 0) await this.whenIdle();
    const { root, typeAhead, engine } = this;
    const code = rendering();
    if (!code || !this.stops.length || content.source !== this.content.source) return;
    if (this.hasReported) return this.report();
    if (!this.wasFocused) return this.render(content);
    const state = this.stateWith(this.options.hasEagerExtension ? [] : typeAhead.inputs.splice(0));
    this.render(content);
    code.resumeInPreview(root, engine.field, state);
  }

  private stateWith(inputs: readonly QueuedInput[]): PreviewState {
    const { root } = this;
    const hasFocus = root.matches(':focus');
    const selection = hasFocus ? bookmark(root) : undefined;
    return { inputs, hasFocus, selection, showsInputs: root.isContentEditable };
  }

  private report(): void {
    const { root, engine } = this;
    // A key that lands between a write and its rendering would bring the old value back.
    if (this.content.source !== engine.loaded()) return;
    this.hasReported = true;
    const isEmpty = /^(?:<p>)?(?:<br>)?(?:<\/p>)?$/.test(root.innerHTML);
    engine.acceptEdit(rendering()?.readPreview(root) ?? (isEmpty ? '' : root.innerHTML));
  }

  private queueKey(event: KeyboardEvent): void {
    const type = inputTypeOf(event);
    // The form must have the queued text before Enter submits it.
    const submits = event.key === 'Enter' && this.engine.field.settings().singleLine;
    const isQueued = submits ? this.hasQueuedInput : this.mustWait();
    if (!type || !isQueued || !this.takesKeys()) return;
    consume(event);
    this.typeAhead.add(type, type === 'insertText' ? event.key : '');
  }

  private queueInput(event: InputEvent): void {
    const { inputType, data, dataTransfer } = event;
    if (this.isLossless) return;
    // The browser's undo could not be replayed.
    if (inputType.startsWith('history')) return consume(event);
    const text = data ?? dataTransfer?.getData('text/plain');
    this.typeAhead.add(inputType, text, event.getTargetRanges()[0]);
  }

  private paste(event: ClipboardEvent): void {
    consume(event);
    if (!this.takesKeys() || !event.clipboardData) return;
    const { singleLine } = this.engine.field.settings();
    const code = rendering();
    const plain = event.clipboardData.getData('text/plain');
    const text = singleLine ? plain.replace(/\s+/g, ' ') : plain;
    if (!this.isLossless || this.mustWait()) {
      if (text) this.typeAhead.add('insertText', text);
    } else if (code) {
      const html = singleLine ? '' : event.clipboardData.getData('text/html');
      return code.pasteInPreview(this.root, html, text, this.options.sanitize);
    }
    if (text && !this.mustWait()) this.root.ownerDocument.execCommand('insertText', false, text);
  }

  private onFocus(): void {
    const initial = this.engine.field.initialSelection();
    if (initial && !this.wasFocused && !this.gestures.has('pointer')) {
      const selection = selectionIn(this.root);
      if (typeof initial === 'string') selection?.selectAllChildren(this.root);
      else selection?.removeAllRanges();
      if (initial === 'start') selection?.collapseToStart();
      if (initial === 'end') selection?.collapseToEnd();
      rendering()?.selectInPreview(this.root, initial);
    }
    this.wasFocused = true;
    this.options.onFocusChange(true);
    this.startEngine();
  }

  private onPointerDown(): void {
    this.gestures.add('pointer');
    for (const type of ['pointerup', 'pointercancel'] as const) {
      this.stops.push(capture(this.root.ownerDocument, type, () => this.endGesture('pointer')));
    }
    this.startEngine();
  }

  private endGesture(gesture: 'pointer' | 'composition'): void {
    this.gestures.delete(gesture);
    // After the events that follow: a click places the caret, and the next syllable begins.
    setTimeout(() => this.wake());
  }

  private async whenIdle(): Promise<void> {
    while (this.gestures.size > 0)
      await new Promise<void>((resolve) => this.idleWaiters.push(resolve));
  }

  private wake(): void {
    this.idleWaiters.splice(0).forEach((resolve) => resolve());
  }

  private startEngine(): void {
    if (this.stops.length > 0 && !this.engine.hasBegun) this.engine.start();
  }

  private startWhenVisible(): void {
    if (typeof IntersectionObserver === 'undefined') return this.startEngine();
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.startEngine(),
    );
    observer.observe(this.engine.host);
    this.stops.push(() => observer.disconnect());
  }

  private listen<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void {
    this.stops.push(capture(this.root, type, listener as (event: Event) => void));
  }
}
