import {
  ɵBLOCKS as BLOCKS,
  ɵOBJECTS as OBJECTS,
  ɵhtmlOf as htmlOf,
  ɵparseInert as parseInert,
  ɵpositionText as positionText,
} from 'ngx-quire/document';

/** A picture, a widget or the like, which the model gets only a stand-in for. */
export interface KeptObject {
  readonly html: string;
  readonly label: string;
  readonly isBlock: boolean;
}

/** The content that an answer is to replace. */
export interface Passage {
  readonly html: string;
  readonly text: string;
  readonly objects: readonly KeptObject[];
  /** Its attributes, each as `attributeKey` writes it. An answer may repeat these. */
  readonly attributes: ReadonlySet<string>;
}

export const KEEP = 'data-keep';

const KEPT = [...OBJECTS, '[contenteditable="false"]'].filter((name) => name !== 'hr').join();

export const attributeKey = (name: string, value: string): string => `${name}=${value}`;

/** Reads sanitised HTML. `pictureLabel` stands for an object that has no words. */
export function readPassage(source: string, pictureLabel: string): Passage {
  const { body } = parseInert(`<body>${source}`);
  const objects: KeptObject[] = [];
  const attributes = new Set<string>();
  for (const element of body.querySelectorAll(KEPT)) {
    if (!body.contains(element)) continue;
    const words =
      element.getAttribute('alt') || element.getAttribute('title') || element.textContent;
    const label = words?.trim().slice(0, 80) || pictureLabel;
    const isBlock = BLOCKS.has(element.localName);
    const standIn = body.ownerDocument.createElement(isBlock ? 'div' : 'span');
    standIn.setAttribute(KEEP, String(objects.length));
    standIn.textContent = label;
    element.replaceWith(standIn);
    const holder = body.ownerDocument.createElement('div');
    holder.append(element);
    objects.push({ html: htmlOf(holder), label, isBlock });
  }
  for (const element of body.querySelectorAll('*'))
    for (const { name, value } of element.attributes) attributes.add(attributeKey(name, value));
  const html = htmlOf(body);
  return { html, text: plainText(positionText(html)).trim(), objects, attributes };
}

/** Text by positions, as a model should read it. */
export const plainText = (text: string): string =>
  text.replaceAll('\ufffc', '').replaceAll('\u00a0', ' ');
