// What a feature that converts whole documents needs from the others, so that it need not import them.

/** A thread outside its store, where people have only names. */
export interface PortableThread {
  readonly range: { readonly start: number; readonly end: number };
  readonly isResolved: boolean;
  readonly comments: readonly {
    readonly author: string;
    readonly time: string;
    readonly text: string;
  }[];
}

/** Provided by `quireReview`. */
export abstract class ReviewExchange {
  abstract isTracking(): boolean;
  abstract threads(): PortableThread[];
  /** The ids of those who have taken part here, by name. */
  abstract authorIds(): ReadonlyMap<string, string>;
  /** Makes an edit that brings its own tracked changes. */
  abstract untracked(edit: () => void): void;
  /** Whether `tracked` can be used. Reactive, as `isTracking` is. */
  abstract canTrack(): boolean;
  /** Makes an edit as tracked changes, though tracking is off. */
  abstract tracked(edit: () => void): void;
  abstract hasVersions(): boolean;
  /** Stores the present content as a version. Rejects with the store's error. */
  abstract saveVersion(name: string): Promise<void>;
  /** The same in the background, where a failure is told to the person. */
  abstract keepVersion(name?: string): void;
  /**
   * Stores what is new of the threads, whose ranges are in `html`. Resolves with how many it could not.
   * With `insertedAt`, the HTML has joined the content there, and all its threads are new.
   */
  abstract adopt(
    threads: readonly PortableThread[],
    html: string,
    signal: AbortSignal,
    insertedAt?: number,
  ): Promise<number>;
}

/** Provided by `provideFiles`. */
export abstract class PictureUploader {
  /** For an `Editor`. `undefined` where pictures are embedded. */
  abstract for(editor: object, signal: AbortSignal): ((file: File) => Promise<string>) | undefined;
}
