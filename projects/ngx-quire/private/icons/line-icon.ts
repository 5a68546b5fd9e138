/** An icon of 20 pixels. The group carries the stroke, as Froala and TinyMCE set `fill` on the `svg` element. */
export const lineIcon = (path: string): string =>
  '<svg width="20" height="20" viewBox="0 0 20 20"><g fill="none" stroke="currentColor" ' +
  `stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"><path d="${path}"/></g></svg>`;
