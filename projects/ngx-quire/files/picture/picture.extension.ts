import type { Editor, Extension } from 'ngx-quire';
import { ɵPENDING as PENDING, escapeHtml } from 'ngx-quire/document';
import { ICONS } from '../icons';
import { PictureDialogComponent } from './picture-dialog.component';
import type { PictureDetails } from './picture-dialog.component';

const NEW_PICTURE: PictureDetails = { src: '', alt: null, width: '', height: '' };

function detailsOf(image: HTMLImageElement, { wrapper }: Editor): PictureDetails {
  const isSized = ['width', 'height'].some(
    (side) => image.hasAttribute(side) || image.style.getPropertyValue(side),
  );
  // As it was set, which a narrow field may not show.
  const sideOf = (side: 'width' | 'height'): string =>
    isSized
      ? (/^\d+(?=px$|$)/.exec(image.style[side] || (image.getAttribute(side) ?? ''))?.[0] ??
        String(image[side]))
      : '';
  return {
    src: wrapper.artefacts.attribute(image, 'src', image.getAttribute('src') ?? '') ?? '',
    alt: image.getAttribute('alt'),
    width: sideOf('width'),
    height: sideOf('height'),
    isStretched:
      Math.abs((image.width * image.naturalHeight) / image.naturalWidth - image.height) > 1.5,
  };
}

/** Content has `height: auto`, so that pictures shrink in proportion. Only a style overrules it. */
const fixedHeight = ({ height, isStretched }: PictureDetails): string =>
  isStretched && height ? `${height}px` : '';

function insert(editor: Editor, details: PictureDetails): void {
  const { src, alt, width, height } = details;
  const style = fixedHeight(details) && `height: ${fixedHeight(details)};`;
  const attributes = Object.entries({ src, width, height, style }).flatMap(([name, value]) =>
    value ? `${name}="${escapeHtml(value)}"` : [],
  );
  editor.insertHtml(`<img alt="${escapeHtml(alt ?? '')}" ${attributes.join(' ')}>`);
}

/** Writes only what the person has changed. */
function change(image: HTMLImageElement, before: PictureDetails, after: PictureDetails): void {
  image.alt = after.alt ?? '';
  if (after.src !== before.src) {
    image.setAttribute('src', after.src);
    for (const name of ['srcset', PENDING]) image.removeAttribute(name);
  }
  if (after.width === before.width && after.height === before.height) return;
  for (const side of ['width', 'height'] as const) {
    if (after[side]) image.setAttribute(side, after[side]);
    else image.removeAttribute(side);
  }
  Object.assign(image.style, { width: '', height: fixedHeight(after) });
}

async function editPicture(editor: Editor): Promise<void> {
  const image = editor.closest<HTMLImageElement>('img');
  const picture = image ? detailsOf(image, editor) : NEW_PICTURE;
  const dialog = editor.openDialog<PictureDetails>(PictureDialogComponent, {
    title: 'Picture',
    width: 560,
    closeOnLoad: true,
    inputs: { picture },
  });
  const answer = await dialog.closed;
  if (answer)
    editor.transact(() => (image ? change(image, picture, answer) : insert(editor, answer)));
}

/** Takes the place of the built-in picture button. */
export const picture: Extension = {
  name: 'image',
  initialize(editor) {
    const action = { icon: ICONS.image, run: () => void editPicture(editor) };
    editor.addButton({ ...action, name: 'image', label: 'Picture' });
    editor.addContextMenuItem({
      ...action,
      label: 'Edit picture',
      enabled: () => editor.closest('img') !== null,
    });
  },
};
