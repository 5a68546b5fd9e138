import { identifyFile, withExtension } from './file-types';

const typeOf = (name, start) => identifyFile(name, Buffer.from(start, 'latin1'))?.type;

it.each([
  ['photo.JPEG', '\xff\xd8\xff\xe0', 'image/jpeg'],
  ['no extension', '\x89PNG\r\n\x1a\n', 'image/png'],
  ['wrong.pdf', 'GIF89a', 'image/gif'],
  ['A.PDF', '\xef\xbb\xbf\n%PDF-1.4', 'application/pdf'],
  ['utf-16.csv', '\xff\xfea\0,\0', 'text/csv'],
  ['latin-1.txt', 'Gr\xf6\xdfe', 'text/plain'],
  ['a.svg', '<svg>', undefined],
  ['a.html', '<p>', undefined],
  ['program.txt', 'MZ\x90\0', undefined],
  ['program.docx', 'MZ\x90\0', undefined],
  ['a.constructor', 'a', undefined],
])('%s', (name, start, type) => expect(typeOf(name, start)).toBe(type));

it.each([
  ['a.JPEG', 'jpg', 'a.JPEG'],
  ['a.png', 'jpg', 'a.jpg'],
  ['v1.2', 'png', 'v1.2.png'],
  ['a.html', 'txt', 'a.html.txt'],
])('%s as %s is %s', (name, extension, named) =>
  expect(withExtension(name, extension)).toBe(named),
);
