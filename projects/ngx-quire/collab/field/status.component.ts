import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Editor, EditorTranslator } from 'ngx-quire';
import { isMendedByDiscarding } from '../failure';
import type { Peer } from '../settings';
import { Collaboration } from './collaboration';

const MAX_FACES = 6;

/** The bar under the text: the state of the connection, and who else is here. */
@Component({
  selector: 'quire-collab-status',
  templateUrl: './status.component.html',
  styleUrl: './status.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatusComponent {
  protected readonly editor = inject(Editor);
  protected readonly collaboration = inject(Collaboration);
  protected readonly translator = inject(EditorTranslator);

  private readonly status = computed(() => this.collaboration.field()?.status());
  private readonly isSlow = computed(() => !!this.collaboration.field()?.isSlow());
  protected readonly state = computed(() => this.status()?.state);
  protected readonly failure = computed(() => this.status()?.failure);
  protected readonly canDiscard = computed(() => {
    const failure = this.failure();
    return !!failure && isMendedByDiscarding(failure);
  });
  protected readonly message = computed(() => this.translator.translate(this.describe()));

  private readonly people = computed(() => {
    const peers = this.collaboration.field()?.peers() ?? [];
    return [...new Map(peers.map((peer) => [peer.userId, peer])).values()];
  });
  protected readonly faces = computed(() => this.people().slice(0, MAX_FACES));
  protected readonly others = computed(() =>
    this.people()
      .slice(MAX_FACES)
      .map(({ name }) => name),
  );

  protected initialOf({ name }: Peer): string {
    return [...name.trim()][0]?.toUpperCase() ?? '';
  }

  private describe(): string {
    const { state, failure, mayEdit, hasCopy } = this.status() ?? {};
    switch (state) {
      case 'live':
        if (this.isSlow()) return 'Saving…';
        return this.editor.sharing()?.cipher ? 'Live, and encrypted end to end' : 'Live';
      case 'waiting':
        return 'Nobody has started this document yet.';
      case 'offline':
        if (!mayEdit) return 'Offline';
        return hasCopy
          ? 'Offline. Your changes are kept in this browser.'
          : 'Offline. Keep this page open to keep your changes.';
      default:
        return failure?.message ?? 'Connecting…';
    }
  }
}
