import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import type { Pace } from '../pace';
import { NAMESPACES } from './namespaces';
import { xml, xmlPart } from './xml';

const CHUNK = 128 * 1024;

/** What one part refers to. */
export class RelationshipList {
  private readonly ids = new Map<string, string>();
  private content = '';

  /** `type` is an address, or the last word of a usual one. */
  idOf(type: string, target: string, isExternal = false): string {
    let id = this.ids.get(`${type} ${target}`);
    if (!id) {
      this.ids.set(`${type} ${target}`, (id = `rId${this.ids.size + 1}`));
      this.content += xml('Relationship', {
        Id: id,
        Type: type.includes('/') ? type : `${NAMESPACES.r}/${type}`,
        Target: target,
        TargetMode: isExternal ? 'External' : undefined,
      });
    }
    return id;
  }

  toXml(): string {
    return this.content && xmlPart('Relationships', ['rel'], this.content);
  }
}

export interface NewPart {
  readonly path: string;
  readonly type: string;
  /** Bytes are taken to be compressed already. */
  readonly content: string | Uint8Array;
  readonly relationships?: RelationshipList;
}

/** The chunks of a zip file. */
export async function writePackage(
  parts: readonly NewPart[],
  relationships: RelationshipList,
  pace: Pace,
): Promise<Uint8Array<ArrayBuffer>[]> {
  const types = [
    xml('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    xml('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...parts.map(({ path, type }) => xml('Override', { PartName: `/${path}`, ContentType: type })),
  ];
  const files = [
    { path: '[Content_Types].xml', content: xmlPart('Types', ['types'], types.join('')) },
    { path: '_rels/.rels', content: relationships.toXml() },
    ...parts.flatMap((part) => [
      part,
      {
        path: part.path.replace(/[^/]*$/, '_rels/$&.rels'),
        content: part.relationships?.toXml() ?? '',
      },
    ]),
  ].filter(({ content }) => content.length > 0);

  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  for (const [index, { path, content }] of files.entries()) {
    const isText = typeof content === 'string';
    const bytes = isText ? new TextEncoder().encode(content) : content;
    const file = isText ? new ZipDeflate(path) : new ZipPassThrough(path);
    zip.add(file);
    for (let at = 0; at < bytes.length; at += CHUNK) {
      file.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
      if (pace.isDue) await pace.rest();
    }
    pace.advance(index / files.length);
  }
  zip.end();
  return chunks;
}
