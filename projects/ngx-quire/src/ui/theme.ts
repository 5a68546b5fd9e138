const PROPERTIES = [
  'color-scheme',
  'font-family',
  ...['surface', 'text', 'muted', 'border', 'accent', 'error', 'radius', 'line-height'].map(
    (name) => `--quire-${name}`,
  ),
  ...['keyword', 'string', 'constant', 'name', 'type', 'comment'].map(
    (name) => `--quire-code-${name}`,
  ),
];

/** Gives the field's look to an element that cannot inherit it: an overlay, or an iframe's page. */
export function copyTheme(field: HTMLElement, target: HTMLElement, ...more: string[]): void {
  const style = getComputedStyle(field);
  for (const name of [...PROPERTIES, ...more]) {
    target.style.setProperty(name, style.getPropertyValue(name));
  }
}
