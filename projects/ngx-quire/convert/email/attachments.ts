import { ɵsizeOf as sizeOf, ɵturnOf as turnOf } from 'ngx-quire/document/pictures';
import type { Warnings } from '../warnings';

/** A picture to send with the mail. The members have the names that Nodemailer uses. */
export interface EmailAttachment {
  readonly filename: string;
  readonly content: Uint8Array;
  readonly contentType: string;
  /** The `Content-ID`, without angle brackets. The HTML has it after `cid:`. */
  readonly cid: string;
}

/** The bytes, one in each character. */
function decode(data: string, isBase64: boolean): string | undefined {
  const unescaped = data.replace(/%([\da-f]{2})/gi, (_all, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  try {
    return isBase64 ? atob(unescaped) : unescaped;
  } catch {
    return undefined;
  }
}

/** Turns embedded pictures into attachments, each once. */
export class Attachments {
  private readonly byBytes = new Map<string, EmailAttachment>();
  private readonly sizes = new Map<string, number[]>();

  constructor(private readonly warnings: Warnings) {}

  list(): EmailAttachment[] {
    return [...this.byBytes.values()];
  }

  /** The width and height of the picture at a `cid:` address, as it is shown. */
  sizeAt(address: string): number[] {
    return this.sizes.get(address) ?? [];
  }

  /** Gives the `cid:` address for a `data:` one, or nothing if the picture cannot be sent. */
  add(address: string): string | undefined {
    // An SVG file can hold script, which would run when the attachment is opened.
    const [head, name, settings] =
      /^data:image\/(png|jpe?g|gif|webp|avif|bmp)(;[^,]*)?,/i.exec(address) ?? [];
    const bytes = head && decode(address.slice(head.length), /;base64$/i.test(settings ?? ''));
    if (!bytes) {
      const why = head ? 'its data is damaged' : 'it is no PNG, JPEG, GIF, WebP, AVIF or BMP';
      this.warnings.add('pictures', `An embedded picture was left out, as ${why}.`);
      return undefined;
    }
    const known =
      this.byBytes.get(bytes) ?? this.create(bytes, name.toLowerCase().replace('jpg', 'jpeg'));
    return `cid:${known.cid}`;
  }

  private create(bytes: string, format: string): EmailAttachment {
    const content = new Uint8Array(bytes.length);
    // With a hash in the id, the pictures of two mails in one thread stay apart.
    let hash = 0x811c9dc5;
    for (let at = 0; at < bytes.length; at++)
      hash = Math.imul(hash ^ (content[at] = bytes.charCodeAt(at)), 0x1000193);
    const name = `picture-${this.byBytes.size + 1}`;
    const attachment = {
      filename: `${name}.${format.replace('jpeg', 'jpg')}`,
      content,
      contentType: `image/${format}`,
      cid: `${name}.${(hash >>> 0).toString(36)}@quire.invalid`,
    };
    const size = sizeOf(content, format);
    const isOnItsSide = (turnOf(content, format) ?? 0) % 180 !== 0;
    this.sizes.set(`cid:${attachment.cid}`, isOnItsSide ? size.reverse() : size);
    this.byBytes.set(bytes, attachment);
    return attachment;
  }
}
