import type { Editor } from '../../api/editor';

/** Tab indents an item or goes to the next cell only while it can. Then it leaves the field. */
export function keepTabFree(editor: Editor): void {
  editor.listen('keydown', (event) => {
    const place = event.key === 'Tab' && editor.closest('li, td, th');
    if (place && (editor.readonly() || !canMove(place, editor.root, event.shiftKey))) {
      event.stopImmediatePropagation();
    }
  });
}

function canMove(place: HTMLElement, root: HTMLElement, backwards: boolean): boolean {
  if (place.localName === 'li') {
    const outer = place.parentElement?.closest('li');
    return backwards ? !!outer && root.contains(outer) : place.previousElementSibling !== null;
  }
  const cells = [...(place.closest('table')?.querySelectorAll('td, th') ?? [])];
  return place !== cells.at(backwards ? 0 : -1);
}
