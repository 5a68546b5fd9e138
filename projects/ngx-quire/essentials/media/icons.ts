import { ɵlineIcon as icon } from 'ngx-quire/private/icons';

export const ICONS = {
  link: icon('M8 14H6a4 4 0 0 1 0-8h2m4 0h2a4 4 0 0 1 0 8h-2m-5-4h6'),
  unlink: icon('M7 14H6a4 4 0 0 1-1.5-7.7M12 6h2a4 4 0 0 1 2.2 7.3M7 10h2.5M3.5 3.5l13 13'),
  open: icon('M8.5 4.5h-4v11h11v-4m-4-8h5v5m0-5L9.5 10.5'),
  edit: icon('m3.5 16.5.8-3.7 9.2-9.3 3 3-9.3 9.2zm8-11 3 3'),
  copy: icon('M7.5 7.5h9v9h-9zm-3 5h-1v-9h9v1'),
  done: icon('m4 10.5 4 4 8-9'),
  remove: icon('M3.5 5.5h13M8 5.5V3h4v2.5m-7 0L5.8 17h8.4L15 5.5M8.5 9v4.5m3-4.5v4.5'),
  inline: icon('M3 3.5h14M3 16.5h14M7 7h6v6H7zm-4 6h1.5m11 0H17'),
  left: icon('M3 3.5h14M3 16.5h14M3 7h8v6H3z'),
  center: icon('M3 3.5h14M3 16.5h14M6 7h8v6H6z'),
  right: icon('M3 3.5h14M3 16.5h14M9 7h8v6H9z'),
  floatLeft: icon('M3 3.5h14M3 16.5h14M3 7h7v6H3zm10 1h4m-4 4h4'),
  floatRight: icon('M3 3.5h14M3 16.5h14M10 7h7v6h-7zM3 8h4m-4 4h4'),
  size: icon('M11.5 3.5h5v5m-8 8h-5v-5m13-8-5 5m-8 8 5-5'),
  caption: icon('M3.5 3.5h13v9h-13zM6 16.5h8'),
  description: icon('m1.5 13.5 2.6-7 2.6 7m-4.3-2h3.4m3.7-5v7H13m.5-7h5m-2.5 0v7'),
  replace: icon('M4 7h12m-3-3 3 3-3 3m3 3H4m3-3-3 3 3 3'),
};
