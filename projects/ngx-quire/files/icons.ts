import { ɵlineIcon as icon } from 'ngx-quire/private/icons';

export const FOLDER_PATH = 'M2.5 4.5h5l2 2h8v9.5h-15z';
export const FILE_PATH = 'M5 2.5h6.5L15 6v11.5H5zm6 0v4h4';

export const ICONS = {
  image: icon('M3 4h14v12H3zm0 10 4-4 3.5 3.5 2.5-2 4 3M13 7.5h.3'),
  attach: icon(
    'm16 9.5-6 6a3.7 3.7 0 0 1-5.3-5.2l6.4-6.4a2.4 2.4 0 0 1 3.5 3.4l-6.3 6.3a1.2 1.2 0 0 1-1.7-1.7L12 6.5',
  ),
  drive: icon(FOLDER_PATH),
};
