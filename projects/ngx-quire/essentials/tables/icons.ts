import { ɵlineIcon as icon } from 'ngx-quire/private/icons';

export const ICONS = {
  row: icon('M2.5 7.5h15v5h-15zm5 0v5m5-5v5M4.5 4h11m-11 12h11'),
  column: icon('M7.5 2.5h5v15h-5zm0 5h5m-5 5h5M4 4.5v11m12-11v11'),
  table: icon('M3 4h14v12H3zm0 4h14M8 8v8'),
  caption: icon('M5.5 4h9M3 8h14v8H3zm0 4h14m-7-4v8'),
  select: icon('M3 6.5V4h2.5m3 0h3m3 0H17v2.5m0 7V16h-2.5m-3 0h-3m-3 0H3v-2.5M3 9.5v1m14-1v1'),
  width: icon('M3 4v12M17 4v12M6 10h8M8 8l-2 2 2 2m4-4 2 2-2 2'),
  equal: icon('M3 4h14v12H3zm4.7 0v12m4.6-12v12'),
  color: icon('m7 2.5 7 7-5.5 5.5-5.5-5.5L8.5 4M3 9.5h11m2.3 3q-2.6 4 0 4t0-4'),
  left: icon('M3.5 5h13m-13 5h8m-8 5h11'),
  center: icon('M3.5 5h13M6 10h8m-9.5 5h11'),
  right: icon('M3.5 5h13m-8 5h8m-11 5h11'),
  top: icon('M3.5 3.5h13M10 16V7m-3 3 3-3 3 3'),
  middle: icon('M3.5 10h13M10 2.5V7M8 5l2 2 2-2m-2 12.5V13m-2 2 2-2 2 2'),
  bottom: icon('M3.5 16.5h13M10 4v9m-3-3 3 3 3-3'),
};
