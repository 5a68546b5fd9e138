export const clickedFragment = ({ target }: Event): string | undefined =>
  (target as Element).closest('a[href^="#"]')?.getAttribute('href')?.slice(1);

/** Returns whether the content has such a place. */
export function scrollToFragment(content: Element | null, fragment: string): boolean {
  const target = [...(content?.querySelectorAll('[id], a[name]') ?? [])].find((place) => {
    const name = place.id || (place.getAttribute('name') ?? '');
    return name === fragment || encodeURI(name) === fragment;
  });
  target?.scrollIntoView();
  return !!target;
}

/**
 * Scrolls to the target of a clicked link within the same content. Under a `<base>` element, as in
 * every Angular app, the browser would leave the page.
 */
export function followAnchor(event: Event): void {
  const fragment = clickedFragment(event);
  const content = (event.target as Element).closest('.quire-content');
  if (fragment !== undefined && scrollToFragment(content, fragment)) event.preventDefault();
}
