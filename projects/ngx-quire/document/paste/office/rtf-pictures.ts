/** A picture's bytes in hexadecimal. The type is missing for one that no browser can show. */
export interface RtfPicture {
  readonly type?: 'png' | 'jpeg';
  readonly hex: string;
}

/** Groups whose pictures are second copies, bullets, or not of the body. */
const ASIDE = /^(?:nonshppict|shprslt|listpicture|header[lrf]?|footer[lrf]?)$/;
const BRACE = /\\[\\{}]|\{(?:\\\*)?\s*(?:\\([a-z]+))?|\}/g;

/** The pictures of an RTF text, in order. Word's HTML only names files on the person's disk. */
export function picturesInRtf(rtf: string): RtfPicture[] {
  const pictures: RtfPicture[] = [];
  const groups: { name?: string; isAside: boolean; own: string }[] = [];
  let at = 0;
  for (const { 0: token, 1: name, index } of rtf.matchAll(BRACE)) {
    if (token.startsWith('\\')) continue;
    const group = groups.at(-1);
    if (group?.name === 'pict') group.own += ` ${rtf.slice(at, index)}`;
    at = index + token.length;
    if (token !== '}') {
      groups.push({ name, isAside: !!group?.isAside || ASIDE.test(name ?? ''), own: '' });
      continue;
    }
    groups.pop();
    if (group?.name !== 'pict' || group.isAside) continue;
    pictures.push({
      type: /\\(png|jpeg)blip/.exec(group.own)?.[1] as RtfPicture['type'],
      hex: group.own.replace(/\\[a-z]+-?\d*|\s+/g, ''),
    });
  }
  return pictures;
}

export function toDataAddress({ type, hex }: RtfPicture): string | undefined {
  if (!type || !hex || /[^\da-f]/i.test(hex)) return undefined;
  const bytes = hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));
  return `data:image/${type};base64,${btoa(bytes)}`;
}
