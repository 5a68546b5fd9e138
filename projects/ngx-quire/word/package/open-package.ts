import { DocxError, LIMITS } from '../errors';
import type { DocxProblem } from '../errors';
import type { Pace } from '../pace';
import { decodeText, parseXml } from './parse-xml';
import { ZipReader, partKey } from './unzip';
import type { XmlElement } from './xml-element';

export interface Relationship {
  /** The last word of its address, which strict and transitional files share. */
  readonly type: string;
  /** A part's key, or an outside address. */
  readonly target: string;
  readonly isExternal: boolean;
}

export type Relationships = ReadonlyMap<string, Relationship>;

export interface Part {
  readonly root: XmlElement;
  readonly relationships: Relationships;
}

const startsWith = (bytes: Uint8Array, signs: readonly number[]): boolean =>
  signs.every((sign, at) => bytes[at] === sign);

/** Old and encrypted files are compound files, whose streams are listed in entries of 128 bytes. */
function problemOfCompound(bytes: Uint8Array): DocxProblem {
  const hasStream = (name: string): boolean => {
    const signs = [...name].flatMap((letter) => [letter.charCodeAt(0), 0]);
    for (let at = 512; at < bytes.length; at += 128)
      if (bytes[at] === signs[0] && startsWith(bytes.subarray(at), signs)) return true;
    return false;
  };
  if (hasStream('EncryptedPackage')) return 'encrypted';
  return hasStream('WordDocument') ? 'old-format' : 'not-docx';
}

function resolvePath(from: string, target: string): string {
  const steps = /^[/\\]/.test(target) ? [] : from.split('/').slice(0, -1);
  for (const step of partKey(target).split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export const targetsOf = (relationships: Relationships, type: string): string[] =>
  [...relationships.values()].flatMap((each) =>
    each.type === type && !each.isExternal ? each.target : [],
  );

/** The parts of a .docx file, which are unpacked as they are asked for. */
export class Package {
  private readonly budget = { elements: LIMITS.elements, bytes: LIMITS.xmlBytes };

  private constructor(
    private readonly zip: ZipReader,
    private readonly pace: Pace,
  ) {}

  static async open(file: Blob, pace: Pace): Promise<Package> {
    if (file.size > LIMITS.fileBytes) throw new DocxError('too-large');
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) throw new DocxError(problemOfCompound(bytes));
    if (bytes.length === 0) throw new DocxError('damaged');
    if (!startsWith(bytes, [0x50, 0x4b])) throw new DocxError('not-docx');
    return new Package(new ZipReader(bytes, pace), pace);
  }

  async main(): Promise<Part> {
    const [path = 'word/document.xml'] = targetsOf(
      await this.relationshipsOf(''),
      'officeDocument',
    );
    const part = await this.part(path, (fraction) => this.pace.advance(fraction));
    if (part?.root.name === 'document') return part;
    throw new DocxError(!part && this.zip.entries.has('_rels/.rels') ? 'damaged' : 'not-docx');
  }

  async part(path = '', onProgress?: (fraction: number) => void): Promise<Part | undefined> {
    const root = await this.xml(path, onProgress);
    return root && { root, relationships: await this.relationshipsOf(path) };
  }

  async bytes(path: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const entry = this.zip.entries.get(path);
    return entry && this.zip.read(entry);
  }

  private async xml(
    path: string,
    onProgress?: (fraction: number) => void,
  ): Promise<XmlElement | undefined> {
    const entry = this.zip.entries.get(path);
    if (!entry?.size) return undefined;
    if ((this.budget.bytes -= entry.size) < 0) throw new DocxError('too-much-content');
    return parseXml(decodeText(await this.zip.read(entry)), this.pace, this.budget, onProgress);
  }

  private async relationshipsOf(path: string): Promise<Relationships> {
    const root = await this.xml(path.replace(/[^/]*$/, '_rels/$&.rels'));
    return new Map(
      root?.children.map((each) => {
        const type = each.get('Type') ?? '';
        const target = each.get('Target') ?? '';
        const isExternal = each.get('TargetMode') === 'External';
        const isPart = !isExternal && !type.endsWith('hyperlink');
        return [
          each.get('Id') ?? '',
          {
            type: type.slice(type.lastIndexOf('/') + 1),
            target: isPart ? resolvePath(path, target) : target,
            isExternal,
          },
        ];
      }),
    );
  }
}
