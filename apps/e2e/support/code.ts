/** Options for `quire.mount` and `quire.start`, with task lists and code blocks. `providers` is the source of more. */
export const withBlocks = (value, { providers = '', ...inputs } = {}) =>
  (0, eval)(`() => ({
    ...${JSON.stringify({ value, ...inputs })},
    providers: [${providers ? `${providers},` : ''} ${BLOCKS}],
  })`);

export const BLOCKS = 'app.tools.provideTaskLists(), app.tools.provideCodeBlocks()';

export const load = (field, value) =>
  field.run(({ control }, value) => control.reset(value), value);

export async function press(field, ...keys) {
  for (const key of keys) await field.page.keyboard.press(key);
}

/** The texts that CSS highlights colour in an element, in order. */
export const colouredIn = (root) =>
  root.evaluate((root) => {
    const page = root.ownerDocument;
    return [...page.defaultView.CSS.highlights.values()]
      .flatMap((highlight) => [...highlight])
      .filter(({ startContainer }) => root.contains(startContainer))
      .map(({ startContainer, startOffset, endContainer, endOffset }) => {
        const range = page.createRange();
        range.setStart(startContainer, startOffset);
        range.setEnd(endContainer, endOffset);
        return range;
      })
      .sort((a, b) => a.compareBoundaryPoints(Range.START_TO_START, b))
      .map(String);
  });
