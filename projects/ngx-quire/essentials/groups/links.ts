import type { Provider } from '@angular/core';
import { provideEmbeds } from '../embeds/embeds';
import type { EmbedOptions } from '../embeds/embeds';
import { provideLinks } from '../links/links';
import type { LinkOptions } from '../links/links';
import { providePictures } from '../pictures/pictures';
import type { PictureOptions } from '../pictures/pictures';

export interface LinksGroup {
  readonly links?: LinkOptions;
  readonly pictures?: PictureOptions;
  /** Off unless given, as a player calls its host. `{}` is enough. */
  readonly embeds?: EmbedOptions;
}

export const linksGroup = ({ links, pictures, embeds }: LinksGroup): Provider[] => [
  provideLinks(links),
  providePictures(pictures),
  embeds ? provideEmbeds(embeds) : [],
];
