import { inject } from '@angular/core';
import type { Provider } from '@angular/core';
import { EditorTranslator } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import {
  ɵFirstUse as FirstUse,
  ɵeditTarget as editTarget,
  ɵlineAtCaret as lineAtCaret,
} from 'ngx-quire/editing';
import { ɵEMBED_HOSTS as EMBED_HOSTS } from 'ngx-quire/private';
import { ɵlineIcon as lineIcon } from 'ngx-quire/private/icons';
import { addBubble } from '../bubble/bubble';
import { provideExtension } from '../feature';
import { selectedElement } from '../media/objects';
import { selectFramesByClick } from './frame-selection';
import { allowsPlayer, playerHtml } from './player-html';
import { Players } from './players';

export interface EmbedOptions {
  /**
   * Gives the address of the player for that of a page, or nothing. It is asked before YouTube's and Vimeo's rules.
   * The player's host must be among those of `provideEmbedHosts`.
   */
  readonly player?: (page: URL) => string | undefined;
  /** Whether an address that is pasted on an empty line becomes a player, as it does by default. */
  readonly onPaste?: boolean;
}

const ICON = lineIcon('M2.5 4h15v12h-15zm5.8 3.3v5.4L12.7 10z');
const FRAME_TAGS = /<\/?iframe\b(?:[^<>"]|"[^"]*")*>/gi;

/** The address is a step of its own, so that undo gives what was pasted. */
function embedPasted(editor: Editor, event: ClipboardEvent, players: Players, title: string): void {
  const address = event.clipboardData?.getData('text/plain').trim() ?? '';
  if (event.defaultPrevented || editor.readonly() || !/^https?:\/\/\S+$/i.test(address)) return;
  const line = lineAtCaret(editTarget(editor));
  if (!line || line.before || line.after || editor.getSelectedCells().length > 0) return;
  const player = !editor.closest('pre, code, figcaption, caption') && players.ofPage(address);
  if (!player || !allowsPlayer(editor, player)) return;
  event.preventDefault();
  const { start } = editor.getSelection();
  editor.insertText(address);
  const { end } = editor.getSelection();
  if (end > start) editor.replace({ start, end }, playerHtml(player, title));
}

/** Makes a sandboxed player of a video's address, by the button `embed` or a paste, for the hosts of `provideEmbedHosts`. */
export function provideEmbeds({ player, onPaste = true }: EmbedOptions = {}): Provider[] {
  if (player !== undefined && typeof player !== 'function')
    throw new Error("`player` must be a function from a page's URL to its player's address.");
  const initialize = (editor: Editor): (() => void) | undefined => {
    const players = new Players(inject(EMBED_HOSTS), player);
    const translator = inject(EditorTranslator);
    const tools = new FirstUse(async () => {
      const { editEmbed } = await import('./embed-tools');
      return () => ({ edit: () => editEmbed(editor, players, translator) });
    }, editor);
    editor.addButton({
      name: 'embed',
      label: 'Video',
      icon: ICON,
      enabled: () => !editor.singleLine && players.hosts.length > 0,
      run: () => void tools.get().then((made) => made?.edit()),
    });
    if (editor.singleLine) return editor.addPasteFilter((html) => html.replace(FRAME_TAGS, ''));
    if (onPaste) {
      const title = translator.translate('Video');
      editor.listen('paste', (event) => embedPasted(editor, event, players, title));
    }
    const stops = [
      () => tools.destroy(),
      selectFramesByClick(editor),
      addBubble(editor, {
        title: 'Video',
        side: 'above',
        align: 'center',
        anchor: () => selectedElement(editor, 'iframe'),
        load: async () => {
          const { embedItems } = await import('./embed-tools');
          return (frame) => embedItems(editor, frame);
        },
      }),
    ];
    return () => stops.forEach((stop) => stop());
  };
  return [provideExtension({ name: 'embed', initialize })];
}
