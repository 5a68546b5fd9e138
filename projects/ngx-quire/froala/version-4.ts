import FroalaEditor from 'froala-editor';

// What Froala 5 does by itself, and Froala 4 does not.

const BUTTONS = 'button.fr-command[data-cmd]';

export function backportToVersion4(editor: FroalaEditor, liveWhenOff: readonly string[]): void {
  if (!FroalaEditor.VERSION.startsWith('4.')) return;
  labelButtons(editor.$tb[0]);
  keepButtonsLive(editor, liveWhenOff);
  dragOwnMarkup(editor);
}

/** A button that shows its title would otherwise be read out twice. */
function labelButtons(toolbar: HTMLElement): void {
  for (const title of toolbar.querySelectorAll(`${BUTTONS} > .fr-sr-only`)) {
    title.parentElement?.setAttribute('aria-label', title.textContent);
  }
}

/** Stands in for `toolbarButtonsEnabledOnEditorOff`: read-only, Froala 4 ignores its whole toolbar. */
function keepButtonsLive(editor: FroalaEditor, liveWhenOff: readonly string[]): void {
  const toolbar: HTMLElement = editor.$tb[0];
  const isLive = ({ dataset }: HTMLElement): boolean =>
    liveWhenOff.includes(dataset['cmd'] ?? '') || 'groupName' in dataset;
  const switchOthers = (isOff: boolean) => (): void => {
    toolbar.classList.remove('fr-disabled');
    toolbar.removeAttribute('aria-disabled');
    for (const button of toolbar.querySelectorAll<HTMLElement>(BUTTONS)) {
      if (isLive(button)) continue;
      button.classList.toggle('fr-disabled', isOff);
      button.classList.toggle('fr-no-refresh', isOff);
      button.setAttribute('aria-disabled', String(isOff));
    }
  };
  editor.events.on('edit.off', switchOthers(true));
  editor.events.on('edit.on', switchOthers(false));

  const onMouse = (event: MouseEvent): void => {
    const control = (event.target as Element).closest<HTMLElement>('.fr-command:not(.fr-disabled)');
    // An item that opens a submenu has no command, and a listener of its own.
    if (!editor.edit.isDisabled() || !control || !isLive(control) || event.button !== 0) return;
    event.preventDefault();
    event.stopPropagation();
    const button = editor.button as unknown as { click(control: unknown): void };
    if (event.type === 'mouseup') button.click(editor['$'](control));
  };
  toolbar.addEventListener('mousedown', onMouse, true);
  toolbar.addEventListener('mouseup', onMouse, true);
}

/** Froala 4 drops the browser's copy of dragged text, which has all of the page's styles. */
function dragOwnMarkup(editor: FroalaEditor): void {
  const root: HTMLElement = editor.el;
  root.addEventListener('dragstart', ({ target, dataTransfer }) => {
    const selection = editor.selection.get() as Selection;
    const isSelected = !selection.isCollapsed && selection.containsNode(target as Node, true);
    const isText = isSelected && !(target instanceof HTMLImageElement);
    if (isText) dataTransfer?.setData('text/html', editor.html.getSelected());
  });
}
