import type { Provider } from '@angular/core';
import * as v from 'valibot';
import type { CloudEntry } from '../contract';
import { Client } from '../http/client';
import { Settings, absolute, provideService } from '../settings';
import { USUAL_TIMEOUT_MS, nextMessage, withPopup } from '../sign-in/popup';

export interface PickerPageOptions {
  /** What people see. */
  readonly name: string;
  readonly url: string;
  /** Milliseconds to wait for its answer. Ten minutes by default. */
  readonly timeout?: number;
}

const Address = v.pipe(v.string(), v.regex(/^(?:https?:\/\/|\/)\S+$/i));
const IsForUs = v.object({ quirePick: v.unknown() });
const Answer = v.object({
  quirePick: v.literal(1),
  name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(1000)),
  type: v.optional(v.string()),
  addresses: v.object({ page: Address, content: v.optional(Address), embed: v.optional(Address) }),
});

/** A page of your own that shows files in a popup, and answers by `postMessage`. */
export function providePickerPage(options: PickerPageOptions): Provider[] {
  const settings = new Settings('providePickerPage', options);
  const client = new Client(settings.text('name', 'what to call the page in the menu'));
  const address = settings.address('url', "the page's address");
  const { timeout = USUAL_TIMEOUT_MS } = options;
  if (!(timeout > 0 && timeout < 2 ** 31))
    throw new Error(`providePickerPage() needs \`timeout\` in milliseconds. It got ${timeout}.`);

  const ask = async (popup: Window, signal: AbortSignal): Promise<CloudEntry> => {
    const url = absolute(address);
    url.searchParams.set('origin', location.origin);
    popup.location.href = url.href;
    const data = await nextMessage(
      window,
      signal,
      ({ origin, source, data }) =>
        origin === url.origin && source === popup && v.is(IsForUs, data),
    );
    const { name, type, addresses } = client.check(Answer, data);
    return { id: addresses.page, kind: 'file', name, type, addresses };
  };
  return provideService(() => ({
    name: client.name,
    pick: (signal: AbortSignal) => withPopup(signal, ask, timeout),
  }));
}
