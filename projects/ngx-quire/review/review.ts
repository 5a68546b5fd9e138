import {
  ErrorHandler,
  Injectable,
  NgZone,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { ɵProfiles as Profiles } from 'ngx-quire/private';
import type { Editor, EditorSelection } from 'ngx-quire';
import { ɵBlocks as Blocks } from 'ngx-quire/document/changes';
import type { ɵBlock as Block } from 'ngx-quire/document/changes';
import type { Scope } from './envelope';
import type { Person } from './models';
import type { Author, ReviewSettings } from './settings';

/** What the parts of one field's review share. It outlives a restart of the engine. */
@Injectable()
export class Review {
  readonly settings = signal<ReviewSettings | undefined>(undefined);
  /** Set while the editor is ready. */
  readonly editor = signal<Editor | undefined>(undefined);
  readonly html = signal('');
  /** The id of the change or thread that the person is at. */
  readonly active = signal<string | undefined>(undefined);
  /** Rises when someone's details have arrived. */
  readonly people = signal(0);
  readonly scope = computed(
    (): Scope | undefined => {
      const documentId = this.settings()?.documentId;
      const editor = this.editor();
      return documentId && editor ? { documentId, cipher: editor.sharing()?.cipher } : undefined;
    },
    { equal: (a, b) => a?.documentId === b?.documentId && a?.cipher === b?.cipher },
  );

  private readonly reader = new Blocks();
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly profiles = new Profiles(
    () => untracked(this.settings)?.userDetails,
    () => this.people.update((count) => count + 1),
    (error) => this.report(error),
  );

  use(settings: ReviewSettings | undefined): void {
    const { id, name } = settings?.user ?? {};
    if (settings && (typeof id !== 'string' || !id || typeof name !== 'string'))
      throw new Error('quireReview needs a `user`, with an `id` and a `name` that are strings.');
    this.settings.set(settings);
  }

  /** Before the other parts attach, so that they hear of the editor after this has. Returns the clean-up. */
  attach(editor: Editor): () => void {
    const read = (): void => this.html.set(editor.getHtml());
    editor.on('ready', () => {
      this.editor.set(editor);
      read();
    });
    for (const event of ['load', 'edit', 'change'] as const) editor.on(event, read);
    return () => untracked(() => this.editor() === editor && this.editor.set(undefined));
  }

  blocks(html = this.html()): readonly Block[] {
    return this.reader.read(html);
  }

  /** Reactive, as a signal is. */
  can(permission: string): boolean {
    return !!this.settings() && !!this.editor()?.can(permission);
  }

  authorOf(person: Person): Author {
    this.people();
    return { id: person.id, ...this.profiles.of(person) };
  }

  /** Scrolls to some text, and leaves the focus where it is. */
  reveal({ start }: EditorSelection): void {
    const node = this.editor()?.rangeAt({ start, end: start + 1 }).startContainer;
    (node?.nodeType === Node.ELEMENT_NODE
      ? (node as Element)
      : node?.parentElement
    )?.scrollIntoView?.({ block: 'nearest' });
  }

  report(error: unknown): void {
    this.errorHandler.handleError(error);
  }

  /** Timers and open requests in the zone would keep the app from ever being stable. */
  outside<T>(run: () => T): T {
    return this.zone.runOutsideAngular(() => untracked(run));
  }
}
