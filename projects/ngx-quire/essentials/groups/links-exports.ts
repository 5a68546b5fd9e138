export { provideEmbeds } from '../embeds/embeds';
export type { EmbedOptions } from '../embeds/embeds';
export { provideLinks } from '../links/links';
export type { LinkOptions } from '../links/links';
export { providePictures } from '../pictures/pictures';
export type { PictureOptions } from '../pictures/pictures';
