import {
  ɵattributesIn as attributesIn,
  ɵdeclarationsOf as declarationsOf,
  ɵtokenize as tokenize,
} from 'ngx-quire/document';
import type { Warnings } from '../warnings';

export interface Tag {
  readonly name: string;
  readonly source: string;
  /** Whether it starts a new container, although the line before was in one like it. */
  readonly opens: boolean;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly style: Readonly<Partial<Record<string, string>>>;
}

const CARRIED =
  /^(?:color|background(?:-color)?|font-(?:family|size|weight|style|variant)|text-(?:align|indent|decoration|transform)|(?:margin|padding)-(?:left|right|inline-start)|list-style-type|--quire-marker|line-height|white-space|direction|width|height|float|display|vertical-align|table-layout|border-(?:style|collapse))$/;

export const hasClass = (tag: Tag | undefined, name: string): boolean =>
  !!tag?.attributes['class']?.split(' ').includes(name);

/** Reads the start tags of an item's formatting or of an object, each string once. */
export class Tags {
  private readonly known = new Map<string, readonly Tag[]>();

  constructor(private readonly warnings: Warnings) {}

  of(formatting: string): readonly Tag[] {
    let tags = this.known.get(formatting);
    if (!tags) {
      tags = [...tokenize(formatting)].flatMap(({ kind, name, source }, at, all) =>
        kind === 'start' ? this.read(name, source, !!all[at - 1]?.source.endsWith('+')) : [],
      );
      this.known.set(formatting, tags);
    }
    return tags;
  }

  private read(name: string, source: string, opens: boolean): Tag {
    const attributes: Tag['attributes'] = Object.fromEntries(
      attributesIn(source).map((each) => [each.name, each.value]),
    );
    const style: Tag['style'] = Object.fromEntries(
      declarationsOf(attributes['style'] ?? '').map((declaration) => {
        const colon = declaration.indexOf(':');
        return [declaration.slice(0, colon), declaration.slice(colon + 2, -1)];
      }),
    );
    // What an app's own class looks like is in its CSS.
    const hasOwnClass = /(?:^| )(?!quire-|fr-|mce-|language-)\S/.test(attributes['class'] ?? '');
    const isCarried = (property: string): boolean =>
      property === 'writing-mode' ? /^t[dh]$/.test(name) : CARRIED.test(property);
    if (hasOwnClass || !Object.keys(style).every(isCarried)) this.warnings.add('formatting');
    return { name, source, opens, attributes, style };
  }
}
