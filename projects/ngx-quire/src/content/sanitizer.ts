import { DOCUMENT, Injectable, InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import createPurifier from 'dompurify';
import type { Config, DOMPurify } from 'dompurify';

/** Something that the sanitiser took out. */
export interface Removal {
  readonly kind: 'element' | 'attribute';
  readonly name: string;
}

export interface Sanitized {
  /** In a document of its own, where nothing loads or runs. */
  readonly body: HTMLElement;
  readonly removed: readonly Removal[];
}

const EMBED_HOSTS = new InjectionToken<readonly string[]>('EMBED_HOSTS', {
  factory: () => ['www.youtube.com', 'www.youtube-nocookie.com', 'player.vimeo.com'],
});

/** Sets the hosts whose iframes are kept, in place of YouTube and Vimeo. */
export function provideEmbedHosts(hosts: readonly string[]): Provider[] {
  return [{ provide: EMBED_HOSTS, useValue: hosts }, Sanitizer];
}

const CONFIG: Config & { RETURN_DOM: true } = {
  RETURN_DOM: true,
  // Without this, a leading script or style goes to the head and is lost unreported.
  FORCE_BODY: true,
  ADD_TAGS: ['iframe'],
  ADD_ATTR: ['target', 'allowfullscreen', 'frameborder', 'contenteditable', 'sandbox'],
  // Fields would join the app's own form, and styles would reach its whole page.
  FORBID_TAGS: ['style', 'form', 'input', 'button', 'select', 'textarea', 'template', 'dialog'],
  FORBID_ATTR: ['popover', 'popovertarget', 'autofocus'],
};

/** Whether the address is relative or has a scheme that the sanitiser keeps on a link. */
export function isSafeLink(address: string): boolean {
  // Browsers skip control characters and spaces when they read a scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(address.replace(/[^!-\uffff]/g, ''))?.[1];
  return !scheme || /^(?:https?|ftps?|mailto|tel|callto|sms|cid|xmpp|matrix)$/i.test(scheme);
}

const ENGINE_INSTRUCTION = /^data-(?:mce|fr)-/;

@Injectable({ providedIn: 'root' })
export class Sanitizer {
  private readonly window = inject(DOCUMENT).defaultView;
  private readonly embedHosts = inject(EMBED_HOSTS);
  private purifier?: DOMPurify;

  sanitize(html: string): Sanitized {
    const purifier = (this.purifier ??= this.createPurifier());
    const body = purifier.sanitize(html, CONFIG) as HTMLElement;
    const found = new Map<string, Removal>();
    const report = (kind: Removal['kind'], name: string): unknown =>
      found.set(`${kind} ${name}`, { kind, name });

    for (const entry of purifier.removed) {
      if ('attribute' in entry) {
        const name = entry.attribute?.name;
        if (name && !ENGINE_INSTRUCTION.test(name)) report('attribute', name);
      } else if (!/^(?:body|remove)$/i.test(entry.element.nodeName)) {
        // The two left out are DOMPurify's own scaffolding.
        report('element', entry.element.nodeName.toLowerCase());
      }
    }
    purifier.removed = [];

    for (const frame of body.querySelectorAll('iframe')) {
      if (this.isEmbed(frame.getAttribute('src') ?? '')) {
        frame.setAttribute('sandbox', 'allow-scripts allow-same-origin allow-presentation');
      } else {
        frame.remove();
        report('element', 'iframe');
      }
    }
    return { body, removed: [...found.values()] };
  }

  private isEmbed(address: string): boolean {
    const host = /^(?:https:)?\/\/([^/?#\\]+)/i.exec(address)?.[1].toLowerCase();
    // With scripts and the same origin, a frame from the app's own host could lift its sandbox.
    return (
      host !== undefined && host !== this.window?.location.host && this.embedHosts.includes(host)
    );
  }

  // An instance of our own, so that these hooks and the app's stay apart.
  private createPurifier(): DOMPurify {
    const purifier = createPurifier(this.window ?? undefined);
    if (!purifier.isSupported) throw new Error('Quire needs a browser DOM to sanitise HTML.');
    purifier.addHook('uponSanitizeAttribute', (_node, event) => {
      const makesEditable = event.attrName === 'contenteditable' && event.attrValue !== 'false';
      if (makesEditable || ENGINE_INSTRUCTION.test(event.attrName)) {
        event.keepAttr = false;
      }
    });
    return purifier;
  }
}
