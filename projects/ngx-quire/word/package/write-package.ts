import type { Pace } from '../pace';
import { NAMESPACES } from './namespaces';
import { xml, xmlPart } from './xml';
import { writeZip } from './zip';
import type { ZipFile } from './zip';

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

export interface NewPart extends ZipFile {
  readonly type: string;
  readonly relationships?: RelationshipList;
}

/** The chunks of a zip file. */
export function writePackage(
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
  return writeZip(files, pace);
}
