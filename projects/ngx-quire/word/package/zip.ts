import { Deflate } from 'fflate';
import { DocxError } from '../errors';
import type { Pace } from '../pace';
import { addToChecksum } from './checksum';
import { CENTRAL, END, LOCAL, MAX_ENTRIES } from './zip-records';

// fflate's streaming writer puts sizes after the data, and flags that in only one of an entry's two
// headers. Strict readers refuse such a file. Its other writer cannot pause.

type Bytes = Uint8Array<ArrayBuffer>;

export interface ZipFile {
  /** In ASCII. */
  readonly path: string;
  /** Bytes are taken to be compressed already. */
  readonly content: string | Uint8Array;
}

const CHUNK = 128 * 1024;
const VERSION = 20;
const STORED = 0;
const DEFLATED = 8;
/** 1 January 1980, which Word writes too. */
const DATE = 0x21;
const MAX_SIZE = 0xffff_ffff;

const short = (value: number): number[] => [value & 255, (value >>> 8) & 255];
const long = (value: number): number[] => [...short(value), ...short(value >>> 16)];
const sizeOf = (chunks: readonly Bytes[]): number =>
  chunks.reduce((sum, { length }) => sum + length, 0);

/** An entry's data, and the fields that both of its headers have. */
async function pack(
  { path, content }: ZipFile,
  pace: Pace,
): Promise<{ data: Bytes[]; fields: number[] }> {
  const isText = typeof content === 'string';
  const bytes = isText ? new TextEncoder().encode(content) : content;
  const data: Bytes[] = [];
  const take = (chunk: Uint8Array): void => void data.push(chunk as Bytes);
  const packer = isText ? new Deflate(take) : { push: take };
  let checksum = 0;
  for (let at = 0; at < bytes.length; at += CHUNK) {
    const chunk = bytes.subarray(at, at + CHUNK);
    checksum = addToChecksum(checksum, chunk);
    packer.push(chunk, at + CHUNK >= bytes.length);
    if (pace.isDue) await pace.rest();
  }
  const [flags, time, extraLength] = [0, 0, 0];
  const fields = [
    ...[VERSION, flags, isText ? DEFLATED : STORED, time, DATE].flatMap(short),
    ...[checksum, sizeOf(data), bytes.length].flatMap(long),
    ...[path.length, extraLength].flatMap(short),
  ];
  return { data, fields };
}

/** The chunks of a zip file. No content may be empty. */
export async function writeZip(files: readonly ZipFile[], pace: Pace): Promise<Bytes[]> {
  const entries: Bytes[][] = [];
  const directory: Bytes[] = [];
  let offset = 0;
  for (const [index, file] of files.entries()) {
    const { data, fields } = await pack(file, pace);
    const name = new TextEncoder().encode(file.path);
    const entry = [Uint8Array.of(...long(LOCAL), ...fields, ...name), ...data];
    // No comment, the first disk, and no attributes.
    const unused = new Uint8Array(10);
    directory.push(
      Uint8Array.of(
        ...long(CENTRAL),
        ...short(VERSION),
        ...fields,
        ...unused,
        ...long(offset),
        ...name,
      ),
    );
    entries.push(entry);
    offset += sizeOf(entry);
    if (offset >= MAX_SIZE || entries.length >= MAX_ENTRIES)
      throw new DocxError('too-much-content');
    pace.advance(index / files.length);
  }
  const [disk, commentLength] = [0, 0];
  const end = Uint8Array.of(
    ...long(END),
    ...[disk, disk, files.length, files.length].flatMap(short),
    ...[sizeOf(directory), offset].flatMap(long),
    ...short(commentLength),
  );
  return [...entries.flat(), ...directory, end];
}
