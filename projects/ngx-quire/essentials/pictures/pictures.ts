import type { Provider } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { addBubble } from '../bubble/bubble';
import { canResize } from '../can-resize';
import { addCaptionPlaceholder } from '../caption-placeholder';
import { provideExtension } from '../feature';
import { selectedElement } from '../media/objects';

export interface PictureOptions {
  /** Whether the bubble has the menu of sizes. By default it has, unless `provideBehaviour` turns resizing off. */
  readonly sizes?: boolean;
}

/** Shows a bubble for a selected picture: position, size, caption, alternative text, link, replace and remove. */
export function providePictures(options: PictureOptions = {}): Provider[] {
  const initialize = (editor: Editor): (() => void) => {
    const { sizes = canResize('pictures') } = options;
    editor.configure({ pictureToolbar: false });
    addCaptionPlaceholder(editor, 'figcaption');
    return addBubble(editor, {
      title: 'Picture',
      side: 'above',
      align: 'center',
      anchor: () => selectedElement(editor, 'img'),
      load: async () => {
        const { PictureItems } = await import('./picture-items');
        const items = new PictureItems(editor, sizes);
        return (picture) => items.groupsFor(picture);
      },
    });
  };
  return [provideExtension({ name: 'pictures', initialize })];
}
