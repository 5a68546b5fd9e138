import { prefixFor } from './namespaces';

const ENTITY = /&(?:#(\d{1,8})|#x([\da-f]{1,8})|(amp|lt|gt|quot|apos));/gi;
const NAMED: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};
const ATTRIBUTE = /\s([^\s=]{1,200})\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

export function decodeXml(raw: string): string {
  if (!raw.includes('&')) return raw;
  return raw.replace(ENTITY, (all, decimal?: string, hex?: string, name?: string) => {
    if (name) return NAMED[name] ?? all;
    const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '';
  });
}

/** The namespaces that are declared at some place. */
export class Scope {
  private readonly names = new Map<string, string>();
  private readonly declared = new Map<string, string>();

  constructor(
    private readonly outer?: Scope,
    attributes = '',
  ) {
    for (const [, name, double, single] of attributes.matchAll(ATTRIBUTE))
      if (/^xmlns(?::|$)/.test(name)) this.declared.set(name.slice(6), double ?? single);
  }

  /** A name with our own prefix. */
  resolve(written: string): string {
    let name = this.names.get(written);
    if (name === undefined) {
      const colon = written.indexOf(':');
      const address = this.addressOf(written.slice(0, Math.max(colon, 0)));
      this.names.set(written, (name = prefixFor(address) + written.slice(colon + 1)));
    }
    return name;
  }

  private addressOf(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.addressOf(prefix);
  }
}

const NONE: readonly XmlElement[] = [];

/** OOXML has no mixed content, so an element has children or text. */
export class XmlElement {
  children = NONE;
  text = '';
  /** Read when first asked for, as most never are. */
  private attributes?: Map<string, string>;

  constructor(
    readonly name: string,
    private readonly source: string,
    readonly scope: Scope,
  ) {}

  append(child: XmlElement): void {
    if (this.children === NONE) this.children = [child];
    else (this.children as XmlElement[]).push(child);
  }

  get(name: string): string | undefined {
    if (!this.attributes) {
      this.attributes = new Map();
      ATTRIBUTE.lastIndex = 0;
      for (let found; (found = ATTRIBUTE.exec(this.source));) {
        const key = found[1].includes(':') ? this.scope.resolve(found[1]) : found[1];
        this.attributes.set(key, decodeXml(found[2] ?? found[3]));
      }
    }
    return this.attributes.get(name);
  }

  /** A string that is the same for elements whose children are written alike. */
  fingerprint(): string {
    let text = '';
    for (const child of this.children)
      text += `<${child.name}${child.source}>${child.fingerprint()}<`;
    return text;
  }

  child(name: string): XmlElement | undefined {
    for (const child of this.children) if (child.name === name) return child;
    return undefined;
  }

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The `val` of a child. */
  value(name: string): string | undefined {
    return this.child(name)?.get('val');
  }

  /** At any depth, but not inside one another. */
  findAll(name: string, found: XmlElement[] = []): XmlElement[] {
    for (const child of this.children) {
      if (child.name === name) found.push(child);
      else child.findAll(name, found);
    }
    return found;
  }

  find(name: string): XmlElement | undefined {
    return this.findAll(name)[0];
  }
}
