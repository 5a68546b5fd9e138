import {
  ɵMAX_DEPTH as MAX_DEPTH,
  ɵMAX_LENGTH as MAX_LENGTH,
  ɵUNREADABLE as UNREADABLE,
  ɵlimitPassedBy as limitPassedBy,
} from 'ngx-quire/document/text';
import type { EditorTranslator } from '../api/translator';

export const tooLong = (translator: EditorTranslator): string =>
  translator.translate(
    'This content is too large: its HTML has more than {limit} million characters.',
    { limit: MAX_LENGTH / 1e6 },
  );

/** The message for HTML that is too long or too deep to open, or could not be read. Otherwise `undefined`. */
export function refusalOf(html: string, translator: EditorTranslator): string | undefined {
  if (html === UNREADABLE) return translator.translate('This content could not be read.');
  switch (limitPassedBy(html)) {
    case 'length':
      return tooLong(translator);
    case 'depth':
      return translator.translate(
        'This content is nested too deeply: its HTML has more than {limit} levels.',
        { limit: MAX_DEPTH },
      );
    default:
      return undefined;
  }
}
