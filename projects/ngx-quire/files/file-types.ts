// No Angular here: the server checks uploads with the same code.

export interface FileType {
  readonly type: string;
  readonly extension: string;
  readonly isPicture: boolean;
}

/** How much of a file's start `identifyFile` needs. */
export const HEAD_BYTES = 4096;

const PICTURES: readonly (readonly [extension: string, type: string, start: RegExp])[] = [
  ['png', 'image/png', /^\x89PNG\r\n/],
  ['jpg', 'image/jpeg', /^\xff\xd8\xff/],
  ['gif', 'image/gif', /^GIF8[79]a/],
  ['webp', 'image/webp', /^RIFF[^]{4}WEBP/],
  ['avif', 'image/avif', /^[^]{4}ftyp(?:avi[fs]|[^]{8,28}avif)/],
];

const ZIP = /^PK/;
// Office also keeps a document that has a password in this older container.
const OLD_OFFICE = /^\xd0\xcf[^]\xe0/;
const OFFICE = /^(?:PK|\xd0\xcf[^]\xe0)/;
const MPEG_4 = /^[^]{4}ftyp/;
/** Any encoding: UTF-16 by its mark, and the others by having no NUL. */
const TEXT = /^(?:\xff\xfe|\xfe\xff|[^\0]*$)/;
const OOXML = 'application/vnd.openxmlformats-officedocument';
const ODF = 'application/vnd.oasis.opendocument';

/** Nothing here can run script in a browser, as HTML and SVG could. */
const ATTACHMENTS = new Map<string, readonly [type: string, start: RegExp]>([
  ['pdf', ['application/pdf', /^[^]{0,1024}%PDF-/]],
  ['docx', [`${OOXML}.wordprocessingml.document`, OFFICE]],
  ['xlsx', [`${OOXML}.spreadsheetml.sheet`, OFFICE]],
  ['pptx', [`${OOXML}.presentationml.presentation`, OFFICE]],
  ['doc', ['application/msword', OLD_OFFICE]],
  ['xls', ['application/vnd.ms-excel', OLD_OFFICE]],
  ['ppt', ['application/vnd.ms-powerpoint', OLD_OFFICE]],
  ['odt', [`${ODF}.text`, ZIP]],
  ['ods', [`${ODF}.spreadsheet`, ZIP]],
  ['odp', [`${ODF}.presentation`, ZIP]],
  ['rtf', ['application/rtf', /^\{\\rtf/]],
  ['zip', ['application/zip', ZIP]],
  ['txt', ['text/plain', TEXT]],
  ['md', ['text/markdown', TEXT]],
  ['csv', ['text/csv', TEXT]],
  ['mp3', ['audio/mpeg', /^(?:ID3|\xff[\xe0-\xff])/]],
  ['m4a', ['audio/mp4', MPEG_4]],
  ['wav', ['audio/wav', /^RIFF[^]{4}WAVE/]],
  ['ogg', ['audio/ogg', /^OggS/]],
  ['mp4', ['video/mp4', MPEG_4]],
  ['mov', ['video/quicktime', /^[^]{4}(?:ftyp|moov|mdat|wide)/]],
  ['webm', ['video/webm', /^[^]E\xdf\xa3/]],
]);

export const extensionOf = (name: string): string =>
  /\.([^.]+)$/.exec(name)?.[1].toLowerCase() ?? '';

export const asText = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));

/**
 * What a file really is, or `undefined` if that is not allowed. A picture is known by its bytes
 * whatever its name. Any other file must start as its extension promises.
 */
export function identifyFile(name: string, head: Uint8Array): FileType | undefined {
  const start = asText(head);
  const picture = PICTURES.find(([, , pattern]) => pattern.test(start));
  if (picture) return { type: picture[1], extension: picture[0], isPicture: true };
  const extension = extensionOf(name);
  const [type, pattern] = ATTACHMENTS.get(extension) ?? [];
  return type && pattern?.test(start) ? { type, extension, isPicture: false } : undefined;
}

/** The name, ending as its type does. */
export function withExtension(name: string, extension: string): string {
  const usual = (each: string): string => each.replace(/^(?:jpeg|jfif)$/, 'jpg');
  const own = usual(extensionOf(name));
  if (own === usual(extension)) return name;
  const isWrongPicture = PICTURES.some(([each]) => each === own);
  return `${isWrongPicture ? name.replace(/\.[^.]+$/, '') : name}.${extension}`;
}
