import type { Extension } from '../api/extension';
import { FORMATTING } from './formatting';
import { fullscreen } from './fullscreen';
import { image } from './image';
import { link } from './link';
import { source } from './source';
import { table } from './table';

/** The furthest level of extensions. Each has the name of its button, so an app can replace it. */
export const BUILT_IN_EXTENSIONS: readonly Extension[] = [
  ...FORMATTING,
  link,
  image,
  table,
  source,
  fullscreen,
];
