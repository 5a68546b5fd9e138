import type FroalaEditor from 'froala-editor';
import { selectedImage } from './selection';

type Place = (left: number, top: number, popup: ArrayLike<HTMLElement>, height?: number) => void;

const MARGIN = 8;

/**
 * Keeps popups inside the field, and so above a dialog or full screen. Froala places them wrongly
 * in any container but the body, so that is done here. It gives page coordinates.
 */
export function placePopupsIn(editor: FroalaEditor, host: HTMLElement): void {
  const position = editor.position as unknown as { at: Place };
  const original = position.at;
  position.at = (left, top, popups, targetHeight = 0) => {
    const popup = popups[0];
    if (popup.parentElement !== host || !top) return original(left, top, popups, targetHeight);
    // Shown first, as a hidden popup has no size.
    popup.classList.add('fr-active');
    const { clientWidth, clientHeight } = host.ownerDocument.documentElement;
    const origin = host.getBoundingClientRect();
    const isForPicture =
      popup === (editor.popups.get('image.edit') as unknown as HTMLElement[] | undefined)?.[0];
    const picture = isForPicture ? selectedImage(editor)?.getBoundingClientRect() : undefined;
    // Froala would lay it over the picture, and over the handles of a small one.
    const below = picture
      ? Math.min(picture.bottom + MARGIN, editor.$wp[0].getBoundingClientRect().bottom)
      : top - scrollY;
    const above = below - (picture?.height ?? targetHeight) - popup.offsetHeight - 2 * MARGIN;
    const isAbove = below + popup.offsetHeight + MARGIN > clientHeight && above > 0;
    const widest = Math.min(origin.right, clientWidth) - popup.offsetWidth - MARGIN;
    const x = Math.max(Math.min(left - scrollX, widest), origin.left + MARGIN);
    popup.classList.toggle('fr-above', isAbove);
    popup.style.left = `${x - origin.left}px`;
    popup.style.top = `${(isAbove ? above : below) - origin.top}px`;
  };
}
