import { ɵisElement as isElement } from 'ngx-quire/document';
import { stylesOf } from './styles';

type Channels = readonly [red: number, green: number, blue: number];

const NOT_A_HUE =
  /white|black|gr[ae]y|silver|snow|ivory|gainsboro|transparent|none|current|inherit|initial|unset|revert|window|canvas|text/;

/** How far apart a colour's channels must be for it to be no grey. Highlights are paler than text. */
const TEXT_CHROMA = 64;
const HIGHLIGHT_CHROMA = 28;

function channelsOf(color: string): Channels | undefined {
  const hex = /^#(..)(..)(..)$/.exec(color);
  if (hex) return [parseInt(hex[1], 16), parseInt(hex[2], 16), parseInt(hex[3], 16)];
  const rgba = /^rgba\((\d+), ?(\d+), ?(\d+), ?([\d.]+)\)$/.exec(color);
  if (!rgba) return undefined;
  const onWhite = (channel: string): number => 255 - (255 - +channel) * +rgba[4];
  return [onWhite(rgba[1]), onWhite(rgba[2]), onWhite(rgba[3])];
}

function hasHue(color: string, chroma: number): boolean {
  const channels = channelsOf(color);
  if (!channels) return /^[a-z]+$/.test(color) && !NOT_A_HUE.test(color);
  return Math.max(...channels) - Math.min(...channels) >= chroma;
}

function contrastWithWhite(color: string): number {
  const channels = channelsOf(color);
  if (!channels) return /white|yellow|light|pale/.test(color) ? 1 : 4;
  const [red, green, blue] = channels.map((channel) => (channel / 255) ** 2.2);
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
}

const spelt = (color: string | null | undefined): string | undefined =>
  color
    ?.trim()
    .toLowerCase()
    .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');

export const colorOf = (element: Element): string | undefined =>
  spelt(stylesOf(element).get('color') ?? element.getAttribute('color'));

export function backgroundOf(element: Element): string | undefined {
  const style = stylesOf(element);
  return spelt(
    style.get('background-color') ?? style.get('background') ?? element.getAttribute('bgcolor'),
  );
}

/** The value that covers the most text, among the outermost elements. */
function commonest(body: Element, read: (element: Element) => string | undefined): string {
  const lengths = new Map<string, number>();
  for (let node = body.firstChild; node; node = node.nextSibling) {
    const value = isElement(node) && read(node);
    if (value) lengths.set(value, (lengths.get(value) ?? 0) + (node.textContent ?? '').length);
  }
  return [...lengths].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}

/** Tells the colours that a writer chose from those of the page's theme. */
export class Palette {
  private readonly text: string = '';
  private readonly paper: string = '';

  constructor(
    body: Element,
    private readonly hasPageStyles: boolean,
  ) {
    if (!hasPageStyles) return;
    this.text = commonest(body, colorOf);
    this.paper = commonest(body, backgroundOf);
  }

  /** Whether the element's colours can be a writer's. A page's rules reach elements by their tags and classes. */
  isWritten(element: Element): boolean {
    if (!this.hasPageStyles) return true;
    const name = element.getAttribute('class');
    return /^(?:span|font|td|th)$/.test(element.localName) && (!name || /colou?r|highl/.test(name));
  }

  /** Whether it is a colour, and not just that of the page's text. */
  isOwnText(color: string): boolean {
    return color !== this.text && (!!channelsOf(color) || /^[a-z]+$/.test(color));
  }

  /** Whether it is a hue that can be read on the field's own background. */
  isChosenText(color: string): boolean {
    const isPageDark = contrastWithWhite(this.text) < 2;
    return (
      this.isOwnText(color) &&
      hasHue(color, TEXT_CHROMA) &&
      contrastWithWhite(color) >= (isPageDark ? 3 : 1.8)
    );
  }

  isChosenBackground(color: string): boolean {
    return color !== this.paper && hasHue(color, HIGHLIGHT_CHROMA);
  }
}
