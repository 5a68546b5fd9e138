import type { ConvertWarning } from '../warnings';

export interface LegacyHtmlOptions {
  /** The hosts whose players may show, as for `provideEmbedHosts`. Other videos become links. YouTube and Vimeo by default. */
  readonly embedHosts?: readonly string[];
  /** Gives the HTTPS address of the player for a video's page, as for `provideEmbeds`. */
  readonly player?: (page: URL) => string | undefined;
  /** Says that Quill wrote the value, for rows with no markup of Quill's own. Their lines then get no margins either. */
  readonly source?: 'quill';
  /** Called once for each thing that could not be kept as it was. */
  readonly onWarning?: (warning: ConvertWarning) => void;
}
