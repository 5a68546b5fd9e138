// CKEditor wraps pictures, tables and videos in a `figure`, which has their place and their width.
import { attributeOf, createElement, setAttribute, setChildren, textOf } from '../html/tree';
import type { HtmlElement, HtmlNode } from '../html/tree';
import type { Context, Rule } from './dialect';
import {
  addStyles,
  childrenOf,
  find,
  has,
  hasClass,
  is,
  isBlankText,
  isBlock,
  rename,
  setStyles,
  styleOf,
  takeClass,
  takeStyle,
} from './elements';
import { ownLine } from './markup';
import { playerFor, video } from './videos';

/** The classes for a place or a size. A style that the app has defined, such as `image-style-round`, stays. */
export const FIGURE_CLASS =
  /^(?:(?:image|media)_resized|(?:image|media|table)-style-(?:side|(?:block-)?align-(?:left|center|right)))$/;

interface Place {
  readonly float?: string;
  readonly align?: string;
}

/** Takes it off the element. A figure is centred unless it says otherwise. */
function takePlace(element: HtmlElement): Place {
  const [, standsAlone, side = 'right'] = takeClass(
    element,
    /^(?:image|media|table)-style-(?:side|(block-)?align-(left|center|right))$/,
  ) ?? [undefined, 'block-', 'center'];
  takeClass(element, FIGURE_CLASS);
  const float =
    takeStyle(element, 'float') ?? (standsAlone || side === 'center' ? undefined : side);
  return float ? { float } : { align: side };
}

/** Quire has a width in pixels as an attribute. */
function setWidth(picture: HtmlElement, width: string | undefined): void {
  takeStyle(picture, 'aspect-ratio');
  if (!width?.endsWith('px')) return addStyles(picture, { width });
  const pixels = Math.round(parseFloat(width));
  const ratio = Number(attributeOf(picture, 'height')) / Number(attributeOf(picture, 'width'));
  setAttribute(picture, 'width', String(pixels));
  setAttribute(
    picture,
    'height',
    Number.isFinite(ratio) ? String(Math.round(pixels * ratio)) : undefined,
  );
}

function inlinePicture(picture: HtmlElement): void {
  if (!hasClass(picture, FIGURE_CLASS)) return;
  addStyles(picture, { float: takePlace(picture).float });
  setWidth(picture, takeStyle(picture, 'width'));
}

function pictureFigure(figure: HtmlElement): void {
  const isSide = hasClass(figure, 'image-style-side');
  const { float, align } = takePlace(figure);
  const width = takeStyle(figure, 'width');
  takeStyle(figure, 'display');
  const picture = find(figure, (each) => is(each, 'img'));
  // A share of a floating figure would be a share of the picture's own width.
  const sharesPage = !!float && !!width?.endsWith('%');
  if (picture) setWidth(picture, sharesPage ? '100%' : width);
  addStyles(figure, {
    float,
    'text-align': align,
    width: sharesPage ? width : undefined,
    'max-width': isSide ? '50%' : undefined,
  });
  const caption = childrenOf(figure).find((each) => is(each, 'figcaption'));
  if (caption && textOf(caption).trim())
    return float ? addStyles(figure, { 'text-align': 'center' }) : undefined;
  if (caption && !find(caption, (each) => is(each, 'img')))
    setChildren(
      figure,
      figure.childNodes.filter((node) => node !== caption),
    );
  if (!float && !figure.childNodes.some(isBlock)) rename(figure, 'p');
}

function tableFigure(figure: HtmlElement, table: HtmlElement): HtmlNode[] {
  const isCustom = !!(styleOf(figure, 'margin-left') ?? styleOf(figure, 'margin-right'));
  const { float, align } = takePlace(figure);
  takeClass(figure, /^table$/);
  const isResized = !!takeClass(table, /^ck-table-resized$/);
  const caption = childrenOf(figure).find((each) => is(each, 'figcaption'));
  if (caption) {
    rename(caption, 'caption');
    setChildren(table, [caption, ...table.childNodes]);
  }
  const merged = (name: string, separator: string): string | undefined =>
    [figure, table].flatMap((each) => attributeOf(each, name) ?? []).join(separator) || undefined;
  setAttribute(table, 'class', merged('class', ' '));
  setAttribute(table, 'style', merged('style', ';'));
  addStyles(table, {
    float,
    'margin-left':
      float === 'right' ? '1.5em' : !isCustom && align && align !== 'left' ? 'auto' : undefined,
    'margin-right':
      float === 'left' ? '1.5em' : !isCustom && align === 'center' ? 'auto' : undefined,
    'table-layout': isResized ? 'fixed' : undefined,
  });
  return figure.childNodes.filter((node) => node !== caption);
}

const isMedia = (element: HtmlElement): boolean =>
  is(element, 'oembed') || has(element, 'data-oembed-url');

/** A preview may have a player for a page that Quire does not know. */
function videoOf(media: HtmlElement, context: Context): HtmlElement {
  const page = attributeOf(media, 'url') ?? attributeOf(media, 'data-oembed-url') ?? textOf(media);
  const framed = find(media, (each) => is(each, 'iframe'));
  const player = playerFor(page, context.options, false)
    ? undefined
    : framed && playerFor(attributeOf(framed, 'src') ?? '', context.options, true);
  return player ? video(player, context, createElement('iframe')) : video(page, context);
}

function media(element: HtmlElement, context: Context): HtmlNode[] {
  const content = videoOf(element, context);
  const figure = element.parentNode as HtmlElement;
  if (!is(figure, 'figure') || !takeClass(figure, /^media$/)) return [ownLine(element, content)];
  const { float, align } = takePlace(figure);
  const width = takeStyle(figure, 'width') ?? (float ? undefined : '100%');
  if (is(content, 'iframe')) setStyles(content, { width });
  addStyles(figure, {
    'text-align':
      float ?? (align === 'center' && (width === '100%' || is(content, 'a')) ? undefined : align),
  });
  if (childrenOf(figure).length === 1) rename(figure, 'p');
  return [content];
}

/** CKEditor 4 centres a figure with a `div`. */
function isCenteringBox(element: HtmlElement): boolean {
  if (
    !is(element, 'div') ||
    element.attrs.length !== 1 ||
    attributeOf(element, 'style') !== 'text-align:center'
  )
    return false;
  const content = element.childNodes.filter((node) => !isBlankText(node));
  return content.length === 1 && is(content[0], 'figure');
}

export const figures: Rule = (element, context) => {
  if (isMedia(element)) return media(element, context);
  if (isCenteringBox(element)) return element.childNodes;
  if (is(element, 'img')) inlinePicture(element);
  if (!is(element, 'figure')) return undefined;
  const table = hasClass(element, 'table') && childrenOf(element).find((each) => is(each, 'table'));
  if (table) return tableFigure(element, table);
  if (takeClass(element, /^image$/) || hasClass(element, FIGURE_CLASS)) pictureFigure(element);
  return undefined;
};
