import {
  ɵMAX_DEPTH as MAX_DEPTH,
  ɵMAX_LENGTH as MAX_LENGTH,
  ɵlimitPassedBy as limitPassedBy,
} from 'ngx-quire/document/text';

/** For a converter's input. `null` and `undefined` are empty, as in a field. */
export function checkedText(caller: string, input: unknown): string {
  const text = input ?? '';
  if (typeof text !== 'string')
    throw new TypeError(`${caller} takes a string, but got a value of type ${typeof text}.`);
  if (text.length > MAX_LENGTH)
    throw new RangeError(
      `${caller}: the content has more than ${MAX_LENGTH / 1e6} million characters.`,
    );
  return text;
}

/** As `checkedText`, with a value's limit of depth too. */
export function checkedHtml(caller: string, input: unknown): string {
  const html = checkedText(caller, input);
  if (limitPassedBy(html))
    throw new RangeError(`${caller}: the content is nested more than ${MAX_DEPTH} levels deep.`);
  return html;
}
