import {
  ɵMAX_DEPTH as MAX_DEPTH,
  ɵMAX_LENGTH as MAX_LENGTH,
  ɵlimitPassedBy as limitPassedBy,
} from 'ngx-quire/document/text';

export const tooLong = (caller: string): RangeError =>
  new RangeError(`${caller}: the content has more than ${MAX_LENGTH / 1e6} million characters.`);

export const tooDeep = (caller: string): RangeError =>
  new RangeError(`${caller}: the content is nested more than ${MAX_DEPTH} levels deep.`);

/** For a converter's input. `null` and `undefined` are empty, as in a field. */
export function checkedText(caller: string, input: unknown): string {
  const text = input ?? '';
  if (typeof text !== 'string')
    throw new TypeError(`${caller} takes a string, but got a value of type ${typeof text}.`);
  if (text.length > MAX_LENGTH) throw tooLong(caller);
  return text;
}

/** As `checkedText`, with a value's limit of depth too. */
export function checkedHtml(caller: string, input: unknown): string {
  const html = checkedText(caller, input);
  if (limitPassedBy(html)) throw tooDeep(caller);
  return html;
}
