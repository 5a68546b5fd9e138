// Merge fields, with no Angular and no DOM, so that a server can fill them.
export { fillMergeFields } from './fill';
export type { FillOptions } from './fill';

// Names that start with ɵ serve the other entry points and may change in any release.
export {
  FIELD_WIDGET as ɵFIELD_WIDGET,
  PLACEHOLDERS as ɵPLACEHOLDERS,
  isFieldName as ɵisFieldName,
} from './names';
