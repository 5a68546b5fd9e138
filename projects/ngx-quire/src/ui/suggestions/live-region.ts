/** Adds an unseen element whose text is read out. Screen readers miss one that comes with its text. */
export function addLiveRegion(sibling: Element): HTMLElement {
  const region = sibling.ownerDocument.createElement('span');
  region.setAttribute('aria-live', 'polite');
  region.setAttribute('aria-atomic', 'true');
  Object.assign(region.style, {
    position: 'fixed',
    top: '0',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
  });
  sibling.after(region);
  return region;
}
