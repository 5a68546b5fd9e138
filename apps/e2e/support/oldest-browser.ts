/** CSS that one of the oldest browsers lacks. Under another name, this one does not know it either. */
const NEW_CSS = /\blight-dark(?=\()|(?<=:)(?:popover-open|has(?=\()|dir(?=\())|\bfield-sizing\b/g;

function removeNewApis() {
  const remove = (owner, names) => names.split(' ').forEach((name) => delete owner[name]);
  remove(HTMLElement.prototype, 'popover showPopover hidePopover togglePopover');
  remove(Element.prototype, 'role checkVisibility getHTML setHTMLUnsafe moveBefore');
  for (const name of Object.keys(Element.prototype))
    if (name.startsWith('aria')) delete Element.prototype[name];
  remove(Selection.prototype, 'direction getComposedRanges');
  remove(Document.prototype, 'caretPositionFromPoint');
  remove(window, 'Highlight requestIdleCallback scheduler trustedTypes');
  remove(CSS, 'highlights');
  remove(AbortSignal, 'any');
  remove(Intl, 'Segmenter');
  remove(URL, 'canParse parse');
  remove(Promise, 'withResolvers try');
  remove(Object, 'groupBy');
  remove(Map, 'groupBy');
  remove(Array, 'fromAsync');
  remove(Array.prototype, 'toSorted toReversed toSpliced with');
  remove(Set.prototype, 'union intersection difference isSubsetOf isSupersetOf isDisjointFrom');
  remove(Iterator.prototype, 'map filter find some every reduce forEach flatMap take drop toArray');
}

/** Takes from the page what Safari 16.4, Chrome 111 or Firefox 113 lacks. Call it before the app loads. */
export async function asOldestBrowser(page) {
  await page.addInitScript(removeNewApis);
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace(NEW_CSS, 'no-$&') });
  });
}
