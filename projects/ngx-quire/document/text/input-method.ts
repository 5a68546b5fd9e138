/** The `keyCode` of a key that an input method has taken. */
export const INPUT_METHOD_KEY = 229;

/**
 * Whether a key is an input method's, and so means nothing to the page. Safari ends a composition before
 * it sends the Enter that confirms it or the Escape that drops it, so `isComposing` alone misses those.
 */
export const isInputMethodKey = ({ isComposing, keyCode }: KeyboardEvent): boolean =>
  isComposing || keyCode === INPUT_METHOD_KEY;
