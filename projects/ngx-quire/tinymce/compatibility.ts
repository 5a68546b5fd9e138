import {
  ɵcheckEngineMembers as checkEngineMembers,
  ɵcheckEngineVersion as checkEngineVersion,
} from 'ngx-quire/document';
import type { ɵEngineRelease as EngineRelease } from 'ngx-quire/document';
import type { Editor } from 'tinymce';
import { tinymce } from './core';

const release = (): EngineRelease => ({
  name: 'TinyMCE',
  version: `${tinymce.majorVersion}.${tinymce.minorVersion}`,
  supported: ['7.9.3', '8.11.1'],
});

// What Quire replaces, or uses though it is private. docs/engines.md says why.
const LOADER_MEMBERS = ['ScriptLoader._setCrossOrigin', 'DOM.styleSheetLoader._setCrossOrigin'];
const EDITOR_MEMBERS = [
  ...['undo', 'redo', 'hasUndo', 'hasRedo', 'clear', 'reset', 'beforeChange', 'add', 'typing'].map(
    (name) => `undoManager.${name}`,
  ),
  'selection.setRng',
];

/** The option, and the loaders' hold on an editor, came with TinyMCE 8. */
export const hasCrossOrigin = (): boolean => Number(tinymce.majorVersion) >= 8;

/** In TinyMCE 7 the lists plugin handles keys itself, even those whose default is prevented. */
export const hasListKeysInPlugin = (): boolean => Number(tinymce.majorVersion) < 8;

export function checkTinyMce(): void {
  checkEngineVersion(release());
  if (hasCrossOrigin()) checkEngineMembers(release(), tinymce, LOADER_MEMBERS);
}

/** Call it at `PreInit`, before anything is replaced. */
export function checkEditor(editor: Editor): void {
  checkEngineMembers(release(), editor, EDITOR_MEMBERS);
}
