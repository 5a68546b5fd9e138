import type { XmlElement } from '../package/xml-element';
import { EMU_PER_PIXEL, TWIPS_PER_PIXEL } from '../vocabulary';
import type { Picture, Reading } from './reading';
import { branchOf, cleanLine, isTrue, twipsOf } from './values';

/** What can be had of a drawing, a VML shape or an embedded object. */
export interface Drawing {
  readonly pictures: (Picture & { readonly isExternal: boolean; readonly link?: string })[];
  readonly boxes: XmlElement[];
  /** The text of WordArt. */
  text: string;
  isRule: boolean;
}

type Frame = Omit<Picture, 'source' | 'path'> & { readonly link?: string };

const ROTATION_PER_DEGREE = 60_000;

const wholePixels = (pixels: number): number | undefined =>
  pixels > 0 && pixels < 100_000 ? Math.max(Math.round(pixels), 1) : undefined;

function sizeOf(extent: XmlElement | undefined): Pick<Frame, 'width' | 'height'> {
  const [width, height] = ['cx', 'cy'].map((name) =>
    wholePixels(Number(extent?.get(name)) / EMU_PER_PIXEL),
  );
  return { width, height };
}

function frameOfDrawing(element: XmlElement, reading: Reading): Frame {
  const details = element.child('wp:docPr');
  const side = element.child('wp:positionH')?.child('wp:align')?.text ?? '';
  const isWrapped = element.children.some(({ name }) => /^wp:wrap(?:Square|Tight|Th)/.test(name));
  const float = isWrapped && /^(?:left|right)$/.test(side) ? side : undefined;
  if (element.name === 'wp:anchor' && !float && element.find('a:blip'))
    reading.warnings.add('picture-layout');
  const size = sizeOf(element.child('wp:extent'));
  // Our export shrinks a picture to the page. It gets its size back unless someone has resized it.
  const [shrunk, width, height] = (reading.variable(`size.${details?.get('name')}`) ?? '')
    .split(' ')
    .map((each) => wholePixels(Number(each)));
  return {
    ...(shrunk && shrunk === size.width ? { width, height } : size),
    alt: cleanLine(details?.get('descr') || details?.get('title')),
    link: reading.relationships.get(details?.child('a:hlinkClick')?.get('r:id') ?? '')?.target,
    float,
  };
}

function frameOfPicture(picture: XmlElement, outer: Frame): Frame {
  const transform = picture.find('a:xfrm');
  const degrees = (Number(transform?.get('rot')) || 0) / ROTATION_PER_DEGREE;
  const size = outer.width ? {} : sizeOf(transform?.child('a:ext'));
  return { ...outer, ...size, turn: ((degrees % 360) + 360) % 360 };
}

function frameOfShape(shape: XmlElement): Frame {
  const [width, height] = ['width', 'height'].map((name) => {
    const length = new RegExp(`(?:^|;)\\s*${name}:([^;]*)`).exec(shape.get('style') ?? '')?.[1];
    return wholePixels((twipsOf(length, 0) ?? 0) / TWIPS_PER_PIXEL);
  });
  return { width, height, alt: cleanLine(shape.get('alt')) };
}

export function readDrawing(root: XmlElement, reading: Reading): Drawing {
  const drawing: Drawing = { pictures: [], boxes: [], text: '', isRule: false };
  const visit = (element: XmlElement | undefined, outer: Frame): void => {
    if (!element) return;
    const { name } = element;
    let frame = outer;
    if (name === 'txbxContent') return void drawing.boxes.push(element);
    if (name === 'mc:AlternateContent') return visit(branchOf(element), frame);
    if (name === 'wp:inline' || name === 'wp:anchor') frame = frameOfDrawing(element, reading);
    else if (name === 'v:shape' || name === 'v:rect') frame = frameOfShape(element);
    else if (name === 'wpg:wgp' || name === 'wpc:wpc') frame = { alt: frame.alt };
    else if (name === 'pic:pic') frame = frameOfPicture(element, frame);
    else if (name === 'v:textpath') drawing.text += element.get('string') ?? '';
    if (name === 'v:rect')
      drawing.isRule ||= element.get('o:hr') === 't' || isTrue(element.get('o:hr'));
    // A picture's own turn may be what the browser gives it anyway.
    const isOtherTurn = name === 'a:xfrm' && frame.turn === undefined;
    const edits = name === 'a:srcRect' ? ['l', 't', 'r', 'b'] : isOtherTurn ? ['rot'] : [];
    if (edits.some((each) => parseFloat(element.get(each) ?? '')))
      reading.warnings.add('picture-layout');
    if (name === 'a:blip' || name === 'v:imagedata') {
      const id = element.get('r:embed') || element.get('r:link') || element.get('r:id');
      const { target: path = '', isExternal = false } = reading.relationships.get(id ?? '') ?? {};
      if (id) drawing.pictures.push({ ...frame, source: reading.source, path, isExternal });
    }
    for (const child of element.children) visit(child, frame);
  };
  visit(root, { alt: '' });
  const { pictures, boxes, text, isRule } = drawing;
  if (boxes.length > 0 || text) reading.warnings.add('text-boxes');
  else if (root.name === 'object' || (pictures.length === 0 && !isRule))
    reading.warnings.add('objects');
  return drawing;
}
