import { crc32, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import '../docx.spec-helper';
import { Pace } from '../pace';
import { writeZip } from './zip';

/** Reads from the front, as a stream must, and holds the directory against what it finds. */
function readStrictly(bytes) {
  const files = [];
  const headers = [];
  let at = 0;
  while (bytes.readUInt32LE(at) === 0x04034b50) {
    expect(bytes.readUInt16LE(at + 6)).toBe(0);
    const start = at + 30 + bytes.readUInt16LE(at + 26);
    const packed = bytes.subarray(start, start + bytes.readUInt32LE(at + 18));
    const content = bytes.readUInt16LE(at + 8) === 8 ? inflateRawSync(packed) : packed;
    expect([bytes.readUInt32LE(at + 14), bytes.readUInt32LE(at + 22)]).toEqual([
      crc32(content),
      content.length,
    ]);
    const path = bytes.toString('ascii', at + 30, start);
    files.push([path, content.toString('base64')]);
    headers.push([0x02014b50, bytes.toString('hex', at + 4, at + 30), at, path]);
    at = start + packed.length;
  }
  const directory = at;
  for (const header of headers) {
    const end = at + 46 + bytes.readUInt16LE(at + 28);
    expect([
      bytes.readUInt32LE(at),
      bytes.toString('hex', at + 6, at + 32),
      bytes.readUInt32LE(at + 42),
      bytes.toString('ascii', at + 46, end),
    ]).toEqual(header);
    at = end;
  }
  expect([0, 12, 16].map((field) => bytes.readUInt32LE(at + field))).toEqual([
    0x06054b50,
    at - directory,
    directory,
  ]);
  expect([bytes.readUInt16LE(at + 10), bytes.length]).toEqual([files.length, at + 22]);
  return files;
}

it('writes sizes before the data, and the same fields in both headers', async () => {
  const content = fc.oneof(
    fc.uint8Array({ minLength: 1 }),
    fc
      .tuple(fc.string({ minLength: 1, unit: 'grapheme' }), fc.constantFrom(1, 40_000))
      .map(([text, times]) => text.repeat(times)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(content, { maxLength: 4 }), async (contents) => {
      const files = contents.map((each, index) => ({ path: `word/${index}.xml`, content: each }));
      expect(readStrictly(Buffer.concat(await writeZip(files, new Pace())))).toEqual(
        files.map((file) => [file.path, Buffer.from(file.content).toString('base64')]),
      );
    }),
    { seed: 21, numRuns: 15 },
  );
});
