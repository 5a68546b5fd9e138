import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, Injectable, PLATFORM_ID, inject } from '@angular/core';
import type { Handover } from './handover';
import type { DocumentVersion } from './store';

/** Tabs may run different releases, so a change here needs a new `PROTOCOL`. */
export type VisitMessage =
  | { readonly kind: 'opened'; readonly visit: string; readonly version: DocumentVersion }
  | { readonly kind: 'handover'; readonly to: string; readonly handover: Handover }
  /** The store has taken these texts, or one that was written on top of them. */
  | { readonly kind: 'stored'; readonly digests: readonly string[] };

const PROTOCOL = 'quire-autosave-1';

export interface VisitChannel {
  post(message: VisitMessage): void;
  close(): void;
}

/** Connects one user's visits to one document, in this page and in the browser's other tabs. */
@Injectable({ providedIn: 'root' })
export class VisitChannels {
  private readonly channels = new Set<BroadcastChannel>();
  private readonly isAvailable =
    isPlatformBrowser(inject(PLATFORM_ID)) && typeof BroadcastChannel === 'function';

  constructor() {
    // A visit answers for a while after its end, but not after the app's.
    inject(DestroyRef).onDestroy(() => this.channels.forEach((channel) => this.close(channel)));
  }

  open(
    user: string,
    id: string,
    listener: (message: VisitMessage) => void,
  ): VisitChannel | undefined {
    if (!this.isAvailable) return undefined;
    const channel = new BroadcastChannel(JSON.stringify([PROTOCOL, user, id]));
    channel.onmessage = ({ data }: MessageEvent<VisitMessage>) => listener(data);
    this.channels.add(channel);
    return {
      post: (message) => void (this.channels.has(channel) && channel.postMessage(message)),
      close: () => this.close(channel),
    };
  }

  private close(channel: BroadcastChannel): void {
    this.channels.delete(channel);
    channel.close();
  }
}
