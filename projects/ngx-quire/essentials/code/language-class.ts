const PREFIX = 'language-';

/** Quire writes the class on the `pre`. Rendered Markdown has it on a `code` inside. */
const carriersOf = (block: Element): Element[] => [
  block,
  ...block.querySelectorAll(':scope > code'),
];

const classesOf = (element: Element): string[] =>
  [...element.classList].filter((name) => name.startsWith(PREFIX));

export const languageOf = (block: Element): string | undefined =>
  carriersOf(block).flatMap(classesOf)[0]?.slice(PREFIX.length) || undefined;

export function setLanguage(block: Element, name: string | null): void {
  for (const element of carriersOf(block)) {
    element.classList.remove(...classesOf(element));
    if (!element.className) element.removeAttribute('class');
  }
  if (name) block.classList.add(PREFIX + name);
}
