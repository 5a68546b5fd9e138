import FroalaEditor from 'froala-editor';
import {
  ɵcheckEngineMembers as checkEngineMembers,
  ɵcheckEngineVersion as checkEngineVersion,
} from 'ngx-quire/document';
import type { ɵEngineRelease as EngineRelease } from 'ngx-quire/document';

const release = (): EngineRelease => ({
  name: 'Froala',
  version: String(FroalaEditor.VERSION),
  supported: ['4.7.1', '5.4.0'],
});

/** What Quire replaces in an editor, or uses though it is private. docs/engines.md says why. */
const EDITOR_MEMBERS = [
  ...['run', 'redo', 'canDo', 'canRedo', 'reset', 'saveStep'].map((name) => `undo.${name}`),
  'table.insertRow',
  'table.insertColumn',
  'table.deleteRow',
  'table.deleteColumn',
  'table.remove',
  'table.mergeCells',
  'table.splitCellVertically',
  'table.splitCellHorizontally',
  'table.addHeader',
  'table.removeHeader',
  'table.showEditPopup',
  'events.on',
  'core.isEmpty',
  'core.hasFocus',
  'win',
  'position.at',
  'image.exitEdit',
  'accessibility.focusToolbarElement',
  'button.click',
  'id',
  '$',
  '$box',
  '$tb',
  '$wp',
];

export function checkFroala(): void {
  checkEngineVersion(release());
  checkEngineMembers(release(), FroalaEditor, ['OPTS_MAPPING', 'COMMANDS']);
}

/** Call it once the editor has started, and before anything is replaced. */
export function checkEditor(editor: FroalaEditor): void {
  checkEngineMembers(release(), editor, EDITOR_MEMBERS);
}
