/**
 * Scrolls to the target of a clicked link within the same content. Under a `<base>` element, as in
 * every Angular app, the browser would leave the page.
 */
export function followAnchor(event: Event): void {
  const link = (event.target as Element).closest('a[href^="#"]');
  const fragment = link?.getAttribute('href')?.slice(1);
  const places = link?.closest('.quire-content')?.querySelectorAll('[id], a[name]') ?? [];
  const target = [...places].find((place) => {
    const name = place.id || (place.getAttribute('name') ?? '');
    return name === fragment || encodeURI(name) === fragment;
  });
  if (!target) return;
  event.preventDefault();
  target.scrollIntoView();
}
