import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { ɵlineIcon as icon } from 'ngx-quire/private/icons';
import type { Editor, Extension } from 'ngx-quire';
import { ɵinterceptKeys as interceptKeys } from 'ngx-quire/editing';
import { provideAll, provideOptions } from '../feature';
import { isOrdinaryEnter, pressEnter } from './enter';
import { BEHAVIOUR } from './options';
import type { BehaviourOptions } from './options';
import { addPictureResizing } from './resizing';

const behaviour: Extension = {
  name: 'behaviour',
  initialize(editor) {
    const options = inject(BEHAVIOUR, { optional: true }) ?? {};
    const { undoDepth, leaveQuote, resize = {}, newDocument } = options;
    const {
      pictures = true,
      tables = true,
      proportional = true,
    } = resize || { pictures: false, tables: false };
    editor.configure({ undoDepth, leaveQuote, resizePictures: false, resizeTables: tables });
    if (newDocument !== undefined) addNewDocument(editor, newDocument);
    // Late, so that every other extension is offered Enter first.
    editor.on('ready', () =>
      interceptKeys(editor, (key) => {
        if (key === 'space' || isOrdinaryEnter(key, options)) return false;
        pressEnter(editor, key, options);
        return true;
      }),
    );
    return pictures ? addPictureResizing(editor, proportional) : undefined;
  },
};

function addNewDocument(editor: Editor, content: string | (() => string)): void {
  const name = 'newDocument';
  editor.addCommand({
    name,
    run: () => {
      editor.setHtml(typeof content === 'string' ? content : content());
      editor.setSelection('start');
    },
  });
  editor.addButton({
    name,
    label: 'New document',
    icon: icon('M5 3h6.5L15 6.5V17H5zm5 5.5v5M7.5 11h5'),
    run: () => editor.execute(name),
  });
}

/** Enter, quotes, undo depth, resizing and the content of a new document. */
export function provideBehaviour(options?: BehaviourOptions): Provider[] {
  const { enter = 'default', undoDepth = 1 } = options ?? {};
  if (!['default', 'block', 'lineBreak', 'inverted'].includes(enter)) {
    throw new Error(`\`enter\` cannot be "${enter}". Use default, block, lineBreak or inverted.`);
  }
  if (!Number.isInteger(undoDepth) || undoDepth < 1) {
    throw new Error(
      `\`undoDepth\` cannot be ${undoDepth}. Give a whole number from 1, or leave it out.`,
    );
  }
  return [provideOptions(BEHAVIOUR, options), provideAll(behaviour)];
}
