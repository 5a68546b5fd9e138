import { ɵpause as pause } from 'ngx-quire/files';
import { ɵanySignal as anySignal } from 'ngx-quire/document';
import { CloudError } from '../contract';

export const USUAL_TIMEOUT_MS = 600_000;
const POLL_MS = 250;
/** An answer can still be on its way when its window has closed. */
const GRACE_MS = 1500;

export const popupBlocked = (): CloudError =>
  new CloudError('The browser blocked the window. Allow pop-ups for this site, and try again.');
export const popupClosed = (): CloudError =>
  new CloudError('The window was closed before it had finished.');

async function untilClosed(popup: Window, signal: AbortSignal): Promise<never> {
  // A page with an opener policy looks closed while it is in use, but then it has the focus.
  while (!popup.closed || !document.hasFocus()) await pause(POLL_MS, signal);
  await pause(GRACE_MS, signal);
  throw popupClosed();
}

async function untilTimeout(timeout: number, signal: AbortSignal): Promise<never> {
  await pause(timeout, signal);
  throw new CloudError('The window gave no answer in time.');
}

/**
 * Opens a blank popup at once, while the click still counts, for `use` to send somewhere.
 * The signal that `use` gets ends with the popup.
 */
export async function withPopup<Result>(
  signal: AbortSignal,
  use: (popup: Window, signal: AbortSignal) => Promise<Result>,
  timeout = USUAL_TIMEOUT_MS,
): Promise<Result> {
  const popup = window.open('', '_blank', 'popup,width=640,height=720');
  if (!popup) throw popupBlocked();
  const ending = new AbortController();
  const own = anySignal([signal, ending.signal]);
  try {
    return await Promise.race([
      use(popup, own),
      untilClosed(popup, own),
      untilTimeout(timeout, own),
    ]);
  } finally {
    ending.abort();
    popup.close();
  }
}

/** Resolves with the first message for which `isAnswer` holds. */
export const nextMessage = (
  target: EventTarget,
  signal: AbortSignal,
  isAnswer: (event: MessageEvent<unknown>) => boolean,
): Promise<unknown> =>
  new Promise((resolve) => {
    const hear = (event: MessageEvent<unknown>): void =>
      void (isAnswer(event) && resolve(event.data));
    target.addEventListener('message', hear as EventListener, { signal });
  });
