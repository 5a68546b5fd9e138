/** Moves focus among a box's buttons for an arrow key, Home or End, and in a vertical list for a first letter. */
export function moveFocus(box: HTMLElement, event: KeyboardEvent, isVertical = false): void {
  const buttons = [...box.querySelectorAll('button')];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const across = getComputedStyle(box).direction === 'rtl' ? -1 : 1;
  const targets: Record<string, number | undefined> = {
    Home: 0,
    End: -1,
    ...(isVertical
      ? { ArrowDown: at + 1, ArrowUp: at - 1 }
      : { ArrowRight: at + across, ArrowLeft: at - across }),
  };
  const to = targets[event.key] ?? (isVertical ? nextByLetter(buttons, at, event) : undefined);
  if (to === undefined) return;
  event.preventDefault();
  buttons.at(to % buttons.length)?.focus();
}

function nextByLetter(buttons: Element[], at: number, event: KeyboardEvent): number | undefined {
  if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey) return undefined;
  const letter = event.key.toLowerCase();
  const matches = buttons.flatMap(({ textContent }, index) =>
    textContent?.trim().toLowerCase().startsWith(letter) ? [index] : [],
  );
  return matches.find((index) => index > at) ?? matches[0];
}
