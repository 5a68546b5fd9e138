/** Of the spans that colour a view's code. Each holds text alone. */
export const TOKEN_CLASS = 'quire-token';

const TOKEN = new RegExp(`<span class="${TOKEN_CLASS}"[^<>]*>([^<]*)</span>`, 'g');

/** Code that is copied from a view leaves its colours behind. */
export const withoutTokens = (html: string): string => html.replace(TOKEN, '$1');
