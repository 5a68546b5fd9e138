import type { Editor } from 'ngx-quire';
import { openOnFirstUse } from '../open-on-first-use';
import type { Preferences } from './preferences';
import type { SymbolGroup } from './symbol';

export interface Picker {
  /** Of its button. */
  readonly name: string;
  readonly label: string;
  readonly icon: string;
  readonly load: () => Promise<readonly SymbolGroup[]>;
  readonly preferences: Preferences;
}

/** Adds a button that opens a grid of symbols at the caret. Returns the clean-up. */
export function addPicker(editor: Editor, picker: Picker): () => void {
  const { name, label, icon } = picker;
  const popup = openOnFirstUse(editor, async () => {
    const { openPicker } = await import('./picker.component');
    return (takeTyped) => openPicker(editor, picker, takeTyped);
  });
  editor.addButton({ name, label, icon, run: popup.open });
  return popup.destroy;
}
