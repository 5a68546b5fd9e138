import { ɵlineIcon as icon } from 'ngx-quire/private/icons';

export const ICONS = {
  track: icon('M3 5h8M3 9h5M3 13h2.5M8.5 16.5l.6-2.8 6.2-6.2 2.2 2.2-6.2 6.2z'),
  changes: icon('m2.5 7 2.5 2.5L10 4m1.5 7.5 5 5m0-5-5 5'),
  comment: icon('M3 3.5h14v10H9l-3.5 3v-3H3zM10 6v5M7.5 8.5h5'),
  sidebar: icon('M2.5 4h15v12h-15zM12 4v12m2.2-8.5h1.1m-1.1 3h1.1'),
  versions: icon('M3.5 8a6.7 6.7 0 1 1 .2 4.5M3 4v4h4m3-1.5v4l2.5 1.5'),
};
