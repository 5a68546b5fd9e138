/** The name of the widget that stores a field. */
export const FIELD_WIDGET = 'merge-field';

export const NAME = '[\\p{L}\\p{M}\\p{N}_.-]{1,100}';

const WHOLE_NAME = new RegExp(`^${NAME}$`, 'u');
const SPACE = '(?: |&nbsp;)?';

export const isFieldName = (name: unknown): name is string =>
  typeof name === 'string' && WHOLE_NAME.test(name);

/** Finds each `{{name}}` in HTML's text. */
export const PLACEHOLDERS = new RegExp(`\\{\\{${SPACE}(${NAME})${SPACE}\\}\\}`, 'gu');
