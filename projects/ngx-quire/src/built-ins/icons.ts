import { ɵlineIcon as icon } from 'ngx-quire/private/icons';

export const swatch = (color: string): string =>
  '<svg width="20" height="20" viewBox="0 0 20 20">' +
  `<rect x="2.5" y="2.5" width="15" height="15" rx="4" fill="${color}" stroke="#8888"/></svg>`;

const heading = (digit: string): string => icon(`M3 5v10m7-10v10m-7-5h7${digit}`);

export const ICONS = {
  undo: icon('M7 4 3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H8'),
  redo: icon('m13 4 3.5 3.5L13 11m3-3.5H8A4.25 4.25 0 0 0 8 16h4'),
  block: icon('M10.5 16.5v-13m4 13v-13m2 0H8a3.5 3.5 0 0 0 0 7h2.5'),
  h1: heading('m3.5.2L15.5 9v6'),
  h2: heading('m3.2.2c1.3-2.4 5-.6 3 1.8l-3 3h4'),
  h3: heading('m3.3-.6c3.5-1.7 4.7 2.5 1.4 2.5 3.7 0 2.3 4.6-1.5 2.7'),
  h4: heading('m3.5-1-.5 4h4.5m-1-2.5V15'),
  fontFamily: icon('m2 15 4-10 4 10M3.3 12h5.4M17.5 9v6m0-3a2.7 3 0 1 0 0 .01'),
  fontSize: icon('M8 4.5h9.5m-4.75 0V16M2.5 9.5h6m-3 0V16'),
  bold: icon('M6 4h4.5a2.9 2.9 0 0 1 0 5.8H6zm0 5.8h5.4a3.1 3.1 0 0 1 0 6.2H6z'),
  italic: icon('M8.5 4h6m-9 12h6m0-12-3 12'),
  underline: icon('M6 3.5v6a4 4 0 0 0 8 0v-6M4.5 16.5h11'),
  strike: icon('M3.5 10h13m-3-4.3C12 3 6.5 3.5 6.5 6.7q0 .8.5 1.3m6.3 4.2c1 4-5.6 5.2-7.1 1.9'),
  code: icon('m7 6-4 4 4 4m6-8 4 4-4 4'),
  subscript: icon('m3 4.5 7 8m0-8-7 8m10.5.5c1-2 4.5-.5 2.5 1.5L13.5 17H17'),
  superscript: icon('m3 7.5 7 8m0-8-7 8M13.5 4c1-2 4.5-.5 2.5 1.5L13.5 8H17'),
  color: icon('m6 13 4-10 4 10m-6.7-3h5.4M4 16.7h12'),
  backgroundColor: icon('m13 3 3.5 3.5-6 6.5L7 9.5zM7 9.5l-2 3.8 1 .7h2.5l2-1M4 17h12'),
  noColor: icon(
    'M6.5 3h7A3.5 3.5 0 0 1 17 6.5v7a3.5 3.5 0 0 1-3.5 3.5h-7A3.5 3.5 0 0 1 3 13.5v-7A3.5 3.5 0 0 1 6.5 3m-2 12.5 11-11',
  ),
  clear: icon('M5 4.5h11m-5.5 0-3 11.5M12.5 12l4 4m0-4-4 4'),
  left: icon('M3.5 4.5h13m-13 3.7h8m-8 3.6h13m-13 3.7h8'),
  center: icon('M3.5 4.5h13M6 8.2h8M3.5 11.8h13M6 15.5h8'),
  right: icon('M3.5 4.5h13m-8 3.7h8m-13 3.6h13m-8 3.7h8'),
  justify: icon('M3.5 4.5h13m-13 3.7h13m-13 3.6h13m-13 3.7h13'),
  bulletList: icon('M8 5h9m-9 5h9m-9 5h9M3.5 5h.7m-.7 5h.7m-.7 5h.7'),
  numberedList: icon('M9 5h8m-8 5h8m-8 5h8M3 4.3l1.5-.8V8M3 12.5c1-1.7 3.4-.3 2 1.2L3 16h2.8'),
  outdent: icon('M3 4h14m-7 4h7m-7 4h7M3 16h14M6 7.7 3.3 10 6 12.3'),
  indent: icon('M3 4h14m-7 4h7m-7 4h7M3 16h14M3.5 7.7 6.2 10l-2.7 2.3'),
  link: icon('M8 14H6a4 4 0 0 1 0-8h2m4 0h2a4 4 0 0 1 0 8h-2m-5-4h6'),
  image: icon('M3 4h14v12H3zm0 10 4-4 3.5 3.5 2.5-2 4 3M13 7.5h.3'),
  table: icon('M3 4h14v12H3zm0 4h14M3 12h14M10 4v12'),
  quote: icon('M8 10H3.5V5H8v6q0 3.5-3.5 4m12-5H12V5h4.5v6q0 3.5-3.5 4'),
  source: icon('M5.5 6.5 2 10l3.5 3.5m9-7L18 10l-3.5 3.5m-3-9.5-3 12'),
  fullscreen: icon('M3.5 7.5v-4h4m5 0h4v4m0 5v4h-4m-5 0h-4v-4'),
};
