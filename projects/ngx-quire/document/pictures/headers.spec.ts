import fc from 'fast-check';
import { sizeOf, turnOf } from './headers';

function jpegWith(orientation, isLittleEndian) {
  const pair = (number) =>
    isLittleEndian ? [number & 255, number >> 8] : [number >> 8, number & 255];
  const long = (number) => (isLittleEndian ? [...pair(number), 0, 0] : [0, 0, ...pair(number)]);
  const entry = (tag, value) => [...pair(tag), ...pair(3), ...long(1), ...pair(value), 0, 0];
  const exif = [
    ...Buffer.from(`Exif\0\0${isLittleEndian ? 'II' : 'MM'}`),
    ...[pair(42), long(8), pair(2), entry(0x100, 3), entry(0x112, orientation)].flat(),
  ];
  const frame = [0xff, 0xc0, 0, 11, 8, 0, 20, 0, 40, 1, 1, 17, 0];
  return Uint8Array.from([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...frame]);
}

it.each([true, false])('reads the turn and the size of a photo, little-endian: %s', (order) => {
  const turns = [0, 1, 2, 3, 6, 8, 9].map((each) => turnOf(jpegWith(each, order), 'jpeg'));
  expect(turns).toEqual([undefined, undefined, 0, 180, 90, 270, undefined]);
  expect(sizeOf(jpegWith(6, order), 'jpeg')).toEqual([40, 20]);
});

it('reads nothing past the end of a damaged photo', () => {
  const whole = jpegWith(6, true);
  const index = fc.nat(whole.length - 1);
  fc.assert(
    fc.property(index, fc.nat(255), index, (at, byte, length) => {
      const bytes = whole.with(at, byte).slice(0, length);
      expect([undefined, 0, 90, 180, 270]).toContain(turnOf(bytes, 'jpeg'));
      expect([0, 2]).toContain(sizeOf(bytes, 'jpeg').length);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
