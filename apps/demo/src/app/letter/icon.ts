export const icon = (path: string): string =>
  `<svg width="20" height="20" viewBox="0 0 20 20"><path d="${path}" fill="none"
    stroke="currentColor" stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"/></svg>`;
