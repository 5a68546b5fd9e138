import { keepWordBreaks, replaceBoxBreaks, serialize, withCommentBreaks } from '../shared';

/** Any HTML, spelled as an editor would. Editors sanitise it when they show it, as they do all that is stored. */
export async function canonical(html: string): Promise<string> {
  // Loaded only if needed, as it takes a while. It runs no script and fetches nothing.
  const { JSDOM, VirtualConsole } = await import('jsdom');
  const { window } = new JSDOM(`<!doctype html><body>${withCommentBreaks(html)}`, {
    virtualConsole: new VirtualConsole(),
  });
  try {
    const { body } = window.document;
    replaceBoxBreaks(body);
    keepWordBreaks(body, html);
    return serialize(body);
  } finally {
    window.close();
  }
}
