import type { Editor, EditorTranslator } from 'ngx-quire';
import type { BubbleGroups, BubbleItem } from '../bubble/bubble-item';
import { ICONS } from '../media/icons';
import { selectedElement } from '../media/objects';
import { allowsPlayer, playerHtml } from './player-html';
import type { Players } from './players';

/** Asks for a video, to insert it or to change the selected one. */
export async function editEmbed(
  editor: Editor,
  players: Players,
  translator: EditorTranslator,
): Promise<void> {
  const frame = selectedElement(editor, 'iframe');
  const old = frame?.getAttribute('src') ?? '';
  const playerOf = (address: string): string | undefined =>
    old && address === old ? old : players.ofAnswer(address);
  const check = (address: string): string | undefined => {
    if (!address) return 'Enter an address.';
    const player = playerOf(address);
    if (player)
      return allowsPlayer(editor, player) ? undefined : 'This field does not allow videos.';
    const hosts = players.hosts.join(', ');
    return translator.translate('Enter the address of a video from one of these: {hosts}', {
      hosts,
    });
  };
  const hint = 'The address of a video, or its code for embedding.';
  const answer = await editor.ask('Video', [
    { name: 'address', label: 'Address', value: old, hint, check },
    { name: 'title', label: 'Description', value: frame?.title ?? '' },
  ]);
  const player = answer && playerOf(answer.address);
  if (!player) return;
  const title = answer.title || translator.translate('Video');
  const edit = (): void => {
    const selected = selectedElement(editor, 'iframe');
    if (!selected) return editor.insertHtml(playerHtml(player, title));
    // To set the same address again would restart the video.
    if (player !== old) selected.src = player;
    selected.title = title;
  };
  editor.transact(edit, { atSelection: true });
}

export function embedItems(editor: Editor, frame: HTMLIFrameElement): BubbleGroups {
  const align = (side: 'left' | 'center' | 'right', label: string): BubbleItem => ({
    label,
    icon: ICONS[side],
    active: () => editor.hasFormat('align', side),
    run: () => editor.format('align', editor.hasFormat('align', side) ? null : side),
  });
  return [
    [
      {
        label: 'Edit video',
        icon: ICONS.edit,
        text: /\/\/([^/?#]+)/.exec(frame.src)?.[1],
        run: () => editor.execute('embed'),
      },
    ],
    [align('left', 'Align left'), align('center', 'Centre'), align('right', 'Align right')],
    [{ label: 'Remove video', icon: ICONS.remove, run: () => editor.deleteSelection() }],
  ];
}
