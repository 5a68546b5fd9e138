import type { Provider } from '@angular/core';
import type { Editor } from 'ngx-quire';
import { addBubble } from '../bubble/bubble';
import { provideExtension } from '../feature';
import { selectedElement } from '../media/objects';

export interface PictureOptions {
  /** Whether the bubble has the menu of sizes, as it does by default. */
  readonly sizes?: boolean;
}

/** Shows a bubble for a selected picture: position, size, caption, alternative text, link, replace and remove. */
export function providePictures({ sizes = true }: PictureOptions = {}): Provider[] {
  const initialize = (editor: Editor): (() => void) => {
    editor.configure({ pictureToolbar: false });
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
