import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { EditorTranslator, PanelRef } from 'ngx-quire';
import { ɵEMBED_HOSTS as EMBED_HOSTS } from 'ngx-quire/private';
import { isSafeLink } from 'ngx-quire/document';
import { ɵisEmbed as isEmbed } from 'ngx-quire/document/text';
import { ɵproblemOf as problemOf } from 'ngx-quire/files';
import type { ɵProblem as Problem } from 'ngx-quire/files';
import { CloudError } from '../contract';
import type { CloudEntry } from '../contract';
import { FORMS, usesOf } from '../uses';
import type { Use } from '../uses';
import type { Visit } from './visit';

export interface Insertion {
  readonly use: Use;
  readonly address: string;
  readonly label: string;
}

const LABELS: Readonly<Record<Use, string>> = {
  picture: 'Picture',
  audio: 'Audio',
  video: 'Video',
  embed: 'Embedded view',
  link: 'Link',
};

/** Asks how a file is to be inserted, and whether it may be public. */
@Component({
  selector: 'quire-cloud-insert',
  templateUrl: './insert-form.component.html',
  styleUrl: './insert-form.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InsertFormComponent {
  readonly visit = input.required<Visit>();
  readonly entry = input.required<CloudEntry>();
  readonly back = output();

  private readonly panel = inject<PanelRef<Insertion>>(PanelRef);
  private readonly embedHosts = inject(EMBED_HOSTS);
  protected readonly translator = inject(EditorTranslator);
  protected readonly labels = LABELS;

  protected readonly uses = computed(() => usesOf(this.entry(), this.embedHosts));
  protected readonly use = linkedSignal(() => this.uses()[0] ?? 'link');
  protected readonly ownAddress = computed(() => this.entry().addresses?.[FORMS[this.use()]]);
  protected readonly canShare = computed(
    () => !!this.entry().shareable?.includes(FORMS[this.use()]),
  );
  protected readonly isAgreed = signal(false);
  protected readonly isWorking = signal(false);
  protected readonly problem = signal<Problem | undefined>(undefined);

  protected async insert(event: Event): Promise<void> {
    event.preventDefault();
    if (this.isWorking()) return;
    const [use, { name }] = [this.use(), this.entry()];
    const description = new FormData(event.target as HTMLFormElement).get('description');
    this.problem.set(undefined);
    this.isWorking.set(true);
    try {
      const address = await this.findAddress(use);
      const isAllowed = use === 'embed' ? isEmbed(address, this.embedHosts) : isSafeLink(address);
      if (!address || !isAllowed) throw new CloudError('This file cannot be inserted in that way.');
      this.panel.close({ use, address, label: String(description ?? name).trim() });
    } catch (error) {
      this.problem.set(problemOf(error));
    } finally {
      this.isWorking.set(false);
    }
  }

  private async findAddress(use: Use): Promise<string> {
    const [visit, own] = [this.visit(), this.ownAddress()];
    if (!this.canShare() || (own && !this.isAgreed())) return own ?? '';
    if (!this.isAgreed()) throw new CloudError('To insert it in this way, make the file public.');
    return visit.use(
      async (account) => (await account.share?.(this.entry(), FORMS[use], visit.signal)) ?? '',
    );
  }
}
