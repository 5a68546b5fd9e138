import type { Editor } from 'ngx-quire';
import type { Session } from '../live/session';
import type { Peer } from '../settings';
import { Carets } from './carets';
import type { Caret } from './carets';

const INTERVAL_MS = 120;
/** More could not be told apart, and each costs a search of the text. */
const MAX_CARETS = 25;

/** Tells the others where this editor's selection is, and shows theirs. */
export class Selections {
  private readonly stops: (() => void)[];
  private carets?: Carets;
  private hasBeenHere: boolean;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly editor: Editor,
    private readonly session: Session,
    private readonly peers: () => readonly Peer[],
    private readonly isShown: () => boolean,
  ) {
    this.hasBeenHere = editor.element.matches(':focus-within');
    const arrive = (): void => {
      this.hasBeenHere = true;
      this.refresh();
    };
    this.stops = [editor.on('selection', arrive), editor.on('focus', arrive)];
  }

  refresh(): void {
    // Alone in a document, nobody pays for any of this.
    if (this.session.presence.visitors.length > 0 || this.carets)
      this.timer ??= setTimeout(() => this.exchange(), INTERVAL_MS);
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.carets?.destroy();
    this.stops.forEach((stop) => stop());
  }

  private exchange(): void {
    this.timer = undefined;
    if (!this.isShown()) return;
    const { editor } = this;
    const { presence, replica } = this.session;
    const { text } = replica;
    if (this.hasBeenHere) {
      const { start, end } = editor.getSelection();
      // Held by the text after it, a caret moves with typing, and need not be sent again.
      const first = text.anchorAt(start);
      presence.setSelection({
        start: first,
        end: start < end ? text.anchorAt(end, 'before') : first,
      });
    }
    const peers = new Map(this.peers().map((peer) => [peer.clientId, peer]));
    const placed = presence.visitors.filter(({ selection }) => selection).slice(0, MAX_CARETS);
    const carets = placed.flatMap(({ id, selection }): Caret | [] => {
      const peer = peers.get(id);
      const start = selection && text.positionOf(selection.start);
      const end = selection && text.positionOf(selection.end);
      if (!peer || start === undefined || end === undefined) return [];
      return { id, name: peer.name, color: peer.color, range: { start, end } };
    });
    if (carets.length > 0) return (this.carets ??= new Carets(editor)).show(carets);
    this.carets?.destroy();
    this.carets = undefined;
  }
}
