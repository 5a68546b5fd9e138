export { CloudAccounts } from './accounts';
export { provideCloud } from './cloud.extension';
export { CloudError, CloudProviderToken } from './contract';
export type {
  CloudAccount,
  CloudEntry,
  CloudForm,
  CloudPage,
  CloudPicker,
  CloudProvider,
  CloudQuery,
} from './contract';
export { provideDropbox } from './services/dropbox';
export type { DropboxOptions } from './services/dropbox';
export { provideGoogleDrive } from './services/google-drive';
export type { GoogleDriveOptions } from './services/google-drive';
export { provideNextcloud } from './services/nextcloud';
export type { NextcloudOptions } from './services/nextcloud';
export { provideOneDrive } from './services/onedrive';
export type { OneDriveOptions } from './services/onedrive';
export { providePickerPage } from './services/picker-page';
export type { PickerPageOptions } from './services/picker-page';
export { provideWebDav } from './services/webdav';
export type { WebDavOptions } from './services/webdav';
