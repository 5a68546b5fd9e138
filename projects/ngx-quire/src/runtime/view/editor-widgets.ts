import type { Injector } from '@angular/core';
import type { Widget } from '../../api/widget';
import type { Callbacks } from '../callbacks';
import type { EditorContent } from '../content/editor-content';

export class EditorWidgets {
  constructor(readonly callbacks: Callbacks) {}

  add(_widget: Widget): () => void {
    return () => undefined;
  }

  async loaded(): Promise<void> {
    return undefined;
  }

  connect(_injector: Injector, _content: EditorContent): () => void {
    return () => undefined;
  }
}
