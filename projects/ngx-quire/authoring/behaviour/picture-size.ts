import type { Editor, Question } from 'ngx-quire';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const MIN_SIDE = 8;
const MAX_SIDE = 10_000;

export function setPictureSize(editor: Editor, picture: HTMLImageElement, size: Size): void {
  const [width, height] = [size.width, size.height].map(Math.round);
  const natural = picture.naturalHeight / picture.naturalWidth;
  editor.transact(() => {
    picture.setAttribute('width', String(width));
    picture.setAttribute('height', String(height));
    picture.style.removeProperty('width');
    // Content has `height: auto`, so that pictures shrink in proportion. Only a style overrules it.
    picture.style.height = Math.abs(width * natural - height) > 1.5 ? `${height}px` : '';
    const range = picture.ownerDocument.createRange();
    range.selectNode(picture);
    editor.setSelection(range);
  });
}

export async function askForSize(
  editor: Editor,
  picture: HTMLImageElement,
  proportional: boolean,
): Promise<void> {
  const { width, height } = picture;
  const side = <Name extends string>(name: Name, label: string, value: number): Question<Name> => ({
    name,
    label,
    type: 'number',
    value: String(value),
    check: (text: string) =>
      +text >= MIN_SIDE && +text <= MAX_SIDE ? undefined : 'Enter a number from 8 to 10,000.',
  });
  const answer = await editor.ask('Picture size', [
    side('width', 'Width', width),
    side('height', 'Height', height),
    { name: 'keep', label: 'Keep proportions', type: 'checkbox', value: proportional ? 'on' : '' },
  ]);
  if (!answer) return;
  const size = { width: +answer.width, height: +answer.height };
  const scale = size.width === width ? size.height / height : size.width / width;
  setPictureSize(
    editor,
    picture,
    answer.keep ? { width: width * scale, height: height * scale } : size,
  );
}
