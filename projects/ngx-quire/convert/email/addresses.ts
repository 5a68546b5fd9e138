import { isSafeLink } from 'ngx-quire/document';
import type { Warnings } from '../warnings';
import type { Attachments } from './attachments';

const FIELD = /\{\{[^{}]{1,110}\}\}|%7B%7B.{1,900}?%7D%7D/gi;
const RARE_FORMAT = /^(?:data:image\/|[^?#]*\.)(webp|avif|svg)(?:$|[?#;,])/i;

export function checkedBase(baseUrl: string | URL | undefined): URL | undefined {
  if (baseUrl === undefined) return undefined;
  try {
    const base = new URL(baseUrl);
    if (/^https?:$/.test(base.protocol) && !base.username && !base.password) return base;
  } catch {
    // It gets the error below.
  }
  throw new TypeError(
    'toEmailHtml: `baseUrl` must be an HTTP or HTTPS address without a login, such as https://example.org/.',
  );
}

/** Gives addresses the form that works in a mail. */
export class Addresses {
  constructor(
    private readonly base: URL | undefined,
    private readonly attachments: Attachments,
    private readonly warnings: Warnings,
  ) {}

  /** Nothing for an address that is unsafe or cannot be read. */
  ofLink(written: string): string | undefined {
    const address = written.trim();
    if (!isSafeLink(address)) return undefined;
    // A merge field at the start gives the whole address.
    if (/^(?:#|\{\{|%7B%7B|[a-z][a-z\d+.-]*:)/i.test(address)) return address;
    if (address.startsWith('//')) return `${this.base?.protocol ?? 'https:'}${address}`;
    if (!this.base) {
      this.warnings.add('links', 'A relative address will not work in a mail. Give `baseUrl`.');
      return address;
    }
    // `URL` would encode a field's braces and letters.
    const fields: string[] = [];
    const masked = address.replace(FIELD, (field) => `~field${fields.push(field) - 1}~`);
    try {
      return new URL(masked, this.base).href.replace(
        /~field(\d+)~/g,
        (all, at: string) => fields[+at] ?? all,
      );
    } catch {
      this.warnings.add('links', 'An address that cannot be read was left out.');
      return undefined;
    }
  }

  ofPicture(written: string): string | undefined {
    const source = written.trim();
    if (!source || source.startsWith('#')) return undefined;
    if (/^cid:/i.test(source))
      this.warnings.add(
        'pictures',
        'A picture already has a `cid:` address. Attach its file yourself.',
      );
    const address = /^data:/i.test(source) ? this.attachments.add(source) : this.ofLink(source);
    const format = address && RARE_FORMAT.exec(source)?.[1].toUpperCase().replace('WEBP', 'WebP');
    if (format)
      this.warnings.add(
        'pictures',
        `Some mail programs do not show ${format} pictures. Use PNG, JPEG or GIF.`,
      );
    return address;
  }
}
