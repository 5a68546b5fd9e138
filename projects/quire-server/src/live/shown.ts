import {
  FROALA_ARTEFACTS,
  NO_ARTEFACTS,
  TINYMCE_ARTEFACTS,
  Sanitizer,
  embedHostOf,
  escapeHtml,
  serialize,
  serializeBlocks,
} from '../shared';

// Editors show stored HTML without what their sanitiser removes, and write it back so at the first edit.

async function sanitized<Result>(
  html: string,
  allowsFrame: (address: string) => boolean,
  read: (body: HTMLElement) => Result,
): Promise<Result> {
  const { JSDOM, VirtualConsole } = await import('jsdom');
  const { window } = new JSDOM('', { virtualConsole: new VirtualConsole() });
  try {
    return read(new Sanitizer(window).clean(html, allowsFrame).body);
  } finally {
    window.close();
  }
}

/** Canonical HTML without what no editor shows. Which frames it allows is each app's affair, so they stay. */
export const showable = (html: string): Promise<string> =>
  sanitized(
    html,
    (address) => !!embedHostOf(address),
    (body) => serialize(body),
  );

/**
 * What an editor on each engine makes of stored HTML, before any edit. A frame is left out only if the
 * `edited` HTML lacks it and its host is none of `embedHosts`.
 */
export function asEditorsShow(
  stored: string,
  edited: string,
  embedHosts: readonly string[],
): Promise<string[]> {
  const allowsFrame = (address: string): boolean => {
    const host = embedHostOf(address);
    const isStillThere = edited.includes(`<iframe src="${escapeHtml(address)}"`);
    return !!host && (embedHosts.includes(host) || isStillThere);
  };
  return sanitized(stored, allowsFrame, (body) =>
    [NO_ARTEFACTS, FROALA_ARTEFACTS, TINYMCE_ARTEFACTS].map((artefacts) =>
      // It may be a part of a document, in which a paragraph that has lost its frame still counts.
      serializeBlocks(body, artefacts, 'store'),
    ),
  );
}
