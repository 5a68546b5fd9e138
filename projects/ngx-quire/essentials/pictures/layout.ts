import { ɵisBlock as isBlock } from 'ngx-quire/document';
import {
  ɵblockOf as blockOf,
  ɵhasContent as hasContent,
  ɵinlinesAround as inlinesAround,
  ɵloosenText as loosenText,
  ɵparagraphOf as paragraphOf,
  ɵrename as rename,
  ɵsplitOff as splitOff,
  ɵwrapLooseText as wrapLooseText,
} from 'ngx-quire/editing';

export type Placement = 'inline' | 'left' | 'center' | 'right' | 'floatLeft' | 'floatRight';

const FROALA_CLASSES = ['fr-dib', 'fr-dii', 'fr-fil', 'fr-fir'];

/** The figure that has only this picture, and perhaps a caption. */
export function figureOf(picture: Element, root: Element): HTMLElement | undefined {
  const figure = picture.closest('figure');
  if (!figure || !root.contains(figure) || picture.closest('figcaption')) return undefined;
  const content = [...figure.childNodes].filter(
    (node) => node.nodeName !== 'FIGCAPTION' && hasContent(node),
  );
  const isOnly = content.length === 1 && !content[0].textContent?.trim();
  return isOnly && figure.querySelectorAll('img:not(figcaption img)').length === 1
    ? figure
    : undefined;
}

export const captionOf = (picture: Element, root: Element): HTMLElement | undefined =>
  figureOf(picture, root)?.querySelector('figcaption') ?? undefined;

/** By how it is drawn, so that other editors' markup is understood too. */
export function placementOf(picture: HTMLElement, root: Element): Placement {
  const figure = figureOf(picture, root);
  const float = [figure, picture].map((each) => each && getComputedStyle(each).float);
  if (float.includes('left')) return 'floatLeft';
  if (float.includes('right')) return 'floatRight';
  const block = blockOf(picture, root) ?? root;
  const { display, marginLeft, marginRight } = getComputedStyle(picture);
  const { textAlign, direction } = getComputedStyle(block);
  if (display === 'block') {
    const [left, right] = [marginLeft, marginRight].map((margin) => parseFloat(margin) > 0);
    return left ? (right ? 'center' : 'right') : 'left';
  }
  if (!figure && block.textContent?.trim()) return 'inline';
  const side = /left|center|right/.exec(textAlign)?.[0] as Placement | undefined;
  return side ?? (figure ? (direction === 'rtl' ? 'right' : 'left') : 'inline');
}

/** An aligned picture gets a line of its own, as only a line's alignment means the same to mail and to Word. */
export function place(picture: HTMLElement, placement: Placement, root: Element): void {
  const figure = figureOf(picture, root);
  for (const element of figure ? [picture, figure] : [picture]) clearPlacement(element);
  if (placement === 'floatLeft' || placement === 'floatRight') {
    (figure ?? picture).style.float = placement === 'floatLeft' ? 'left' : 'right';
  } else if (placement !== 'inline') {
    (figure ?? ownLine(picture, root)).style.textAlign = placement;
    return;
  }
  const line = blockOf(picture, root);
  if (line && !line.textContent?.trim()) removeStyles(line, 'text-align');
}

/** Returns the caption, which is empty. */
export function addCaption(picture: HTMLElement, root: Element): HTMLElement {
  const page = picture.ownerDocument;
  let figure = figureOf(picture, root);
  if (!figure) {
    const placement = placementOf(picture, root);
    const isFloating = placement.startsWith('float');
    figure = rename(isFloating ? lineBefore(picture, root) : ownLine(picture, root), 'figure');
    if (placement !== 'inline') place(picture, placement, root);
  }
  const caption = figure.appendChild(page.createElement('figcaption'));
  caption.append(page.createElement('br'));
  return caption;
}

export function removeCaption(picture: HTMLElement, root: Element): void {
  const figure = figureOf(picture, root);
  if (!figure) return;
  captionOf(picture, root)?.remove();
  if (figure.style.float) picture.style.float = figure.style.float;
  removeStyles(figure, 'float');
  // Other editors put a paragraph inside.
  for (const inner of [...figure.querySelectorAll('*')].filter(isBlock))
    inner.replaceWith(...inner.childNodes);
  loosenText(rename(figure, 'p').parentElement);
}

function clearPlacement(element: HTMLElement): void {
  const margins = ['margin-left', 'margin-right'].filter(
    (side) => element.style.getPropertyValue(side) === 'auto',
  );
  removeStyles(element, 'float', 'display', 'text-align', ...margins);
  element.removeAttribute('align');
  element.classList.remove(...FROALA_CLASSES);
  if (!element.className) element.removeAttribute('class');
}

function removeStyles(element: HTMLElement, ...names: string[]): void {
  for (const name of names) element.style.removeProperty(name);
  if (element.style.length === 0) element.removeAttribute('style');
}

/** Parts the picture's paragraph on both sides of it. */
function ownLine(picture: HTMLElement, root: Element): HTMLElement {
  const line = paragraphOf(picture, root);
  const parts = (['before', 'after'] as const).map((side) => splitOff(picture, line, side));
  // A break that only parted the picture from the text would now be an empty line.
  if (parts[0].lastChild?.nodeName === 'BR') parts[0].lastChild.remove();
  if (parts[1].firstChild?.nodeName === 'BR') parts[1].firstChild.remove();
  for (const part of parts) if (!hasContent(part)) part.remove();
  if (line.parentElement && line.parentElement !== root) wrapLooseText(line.parentElement);
  return line;
}

/** Moves a floating picture, with its link, ahead of its paragraph, which so stays whole. */
function lineBefore(picture: HTMLElement, root: Element): HTMLElement {
  const paragraph = paragraphOf(picture, root);
  const link = inlinesAround(picture, root).find((each) => each.matches('a[href]'));
  const line = picture.ownerDocument.createElement('p');
  paragraph.before(line);
  const holder = link ? line.appendChild(link.cloneNode() as HTMLElement) : line;
  holder.append(picture);
  if (link && !hasContent(link)) link.remove();
  if (!hasContent(paragraph)) paragraph.remove();
  return line;
}
