// What the core and the other entry points share. It is not for apps, and may change in any release.
// The core imports it, so it is in an app's first bundle: what only lazy code needs belongs in `document`.
export { PictureUploader as ɵPictureUploader, ReviewExchange as ɵReviewExchange } from './exchange';
export type { PortableThread as ɵPortableThread } from './exchange';
export { FIELD_OF as ɵFIELD_OF, FieldState as ɵFieldState } from './field-state';
export { Profiles as ɵProfiles } from './people';
export type { UserDetails as ɵUserDetails } from './people';
export { pickFiles as ɵpickFiles } from './pick-files';
export { copySettings as ɵcopySettings, sameSettings as ɵsameSettings } from './settings';
export {
  BEHAVIOUR as ɵBEHAVIOUR,
  EMBED_HOSTS as ɵEMBED_HOSTS,
  EngineOverrideToken as ɵEngineOverrideToken,
} from './tokens';
