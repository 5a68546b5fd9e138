import { Injector, inject, signal } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Extension, PanelRef } from 'ngx-quire';
import { ɵFirstUse as FirstUse } from 'ngx-quire/editing';
import { provideExtension } from '../feature';
import { provideSettings } from '../settings';
import { addSlashItems } from '../slash-menu/items';
import type { SlashItem } from '../slash-menu/items';
import { ASSISTANT_ACTIONS, ICON } from './actions';
import { OPTIONS } from './options';
import type { AssistantAction, AssistantOptions } from './options';
import { WaitingComponent } from './waiting.component';

const SHORTCUT = 'Mod+J';

function check({ stream, actions = [], context = 0 }: AssistantOptions): void {
  if (typeof stream !== 'function')
    throw new Error('provideAssistant() needs a `stream` function, which asks your model.');
  if (!Number.isInteger(context) || context < 0)
    throw new Error('The `context` of the assistant is a number of characters, 0 or more.');
  if (!actions.every((action) => action?.name && action.label && action.instruction))
    throw new Error('An action of the assistant needs a `name`, a `label` and an `instruction`.');
}

const assistant: Extension = {
  name: 'assistant',
  initialize(editor) {
    const options = inject(OPTIONS);
    check(options);
    const injector = inject(Injector);
    const translator = inject(EditorTranslator);
    const { label: title = 'Assistant', actions = ASSISTANT_ACTIONS, permission } = options;
    const code = new FirstUse(async () => {
      const loaded = await import('./open-assistant');
      return () => loaded.openAssistant;
    }, editor);
    let popup: PanelRef | undefined;

    const open = async (action?: AssistantAction): Promise<void> => {
      // A command is an edit under way, whose positions are not final.
      await Promise.resolve();
      popup?.close();
      const draft = signal('');
      if (!code.made) {
        let onShown!: () => void;
        // The code of popups may come last, and the keys that were held for this one reach it only then.
        const shown = new Promise<void>((resolve) => (onShown = resolve));
        const inputs = { draft, onShown };
        const waiting = editor.openPopup(WaitingComponent, {
          title,
          anchor: 'selection',
          focus: true,
          closeOnLoad: true,
          inputs,
        });
        popup = waiting;
        const ready = code.get().then((made) => made && shown.then(() => made));
        const isWanted = await Promise.race([ready, waiting.closed]);
        waiting.close();
        if (!isWanted) return;
      }
      popup = code.made?.(editor, injector, { title, options, actions, action, draft: draft() });
    };
    const run = (): void => void open();
    editor.addButton({
      name: 'assistant',
      label: title,
      icon: ICON,
      shortcut: SHORTCUT,
      permission,
      run,
    });
    editor.addShortcut({ keys: SHORTCUT, permission, run });
    editor.addCommand<string | undefined>({
      name: 'assistant',
      permission,
      run(name) {
        const action = actions.find((each) => each.name === name);
        if (name !== undefined && !action) {
          const known = actions.map((each) => each.name).join(', ');
          throw new Error(`The assistant has no action "${name}". It has: ${known}.`);
        }
        void open(action);
      },
    });

    const keywords = ['ai', 'ask', translator.translate(title)];
    const items: SlashItem[] = [
      { label: title, description: 'Ask it to write or rewrite', icon: ICON, keywords, run },
      ...actions.map((action) => ({
        label: action.label,
        description: title,
        icon: action.icon ?? ICON,
        keywords,
        searchOnly: true,
        run: () => void open(action),
      })),
    ];
    const removeItems = addSlashItems(editor, items, { button: 'assistant' });
    return () => {
      removeItems();
      code.destroy();
    };
  },
};

/** Lets people have text written and rewritten by the app's own model. A function can `inject`. */
export function provideAssistant(options: AssistantOptions | (() => AssistantOptions)): Provider[] {
  return [provideSettings(OPTIONS, options), provideExtension(assistant)];
}
