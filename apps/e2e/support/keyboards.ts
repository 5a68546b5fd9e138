/**
 * Runs in the page. From now on the field's keys are as an Android keyboard's: `keydown` does not say which
 * key it is, and the input cannot be cancelled. The browser's edits are its real ones.
 */
export function actAsAndroid({ editor }) {
  const mask = (type, valuesFor) =>
    addEventListener(
      type,
      (event) => {
        if (!event.isTrusted || !event.composedPath().includes(editor.root)) return;
        for (const [name, value] of Object.entries(valuesFor(event)))
          Object.defineProperty(event, name, { value });
      },
      true,
    );
  // In an atom a keyboard has no text to edit, and sends plain keys.
  const isInAtom = () => {
    const { startContainer, endContainer } = editor.getRange();
    return [startContainer, endContainer].some(
      (node) => !(node.nodeType === Node.TEXT_NODE ? node.parentElement : node).isContentEditable,
    );
  };
  mask('keydown', ({ key, ctrlKey }) =>
    key === 'Tab' || ctrlKey || isInAtom() ? {} : { key: 'Unidentified', keyCode: 229 },
  );
  mask('beforeinput', () => ({ cancelable: false, preventDefault: () => undefined }));
}

/** An input method, through Chromium's DevTools protocol. */
export async function inputMethod(page) {
  const devTools = await page.context().newCDPSession(page);
  const key = (type, key) =>
    devTools.send('Input.dispatchKeyEvent', { type, key, windowsVirtualKeyCode: 229 });
  const withKey = async (method, options) => {
    await key('rawKeyDown', 'Process');
    await devTools.send(method, options);
    await key('keyUp', 'Process');
  };
  const update = (text, more = {}) =>
    withKey('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
      ...more,
    });
  const commit = (text) => withKey('Input.insertText', { text });
  return {
    update,
    commit,
    /** Shows each step, and confirms the last. */
    async compose(...steps) {
      for (const step of steps) await update(step);
      await commit(steps.at(-1));
    },
    /** As Safari sends the key that ends a composition: after the end, with its own name. */
    async pressLate(name) {
      await key('rawKeyDown', name);
      await key('keyUp', name);
    },
  };
}
