import type { UserDetails } from 'ngx-quire';
import type { Person } from './models';

export interface Author extends Person {
  readonly color: string;
  readonly avatar?: string;
}

export interface ReviewSettings {
  /** Who makes changes here. With a server, it must have the id that the server knows them by. */
  readonly user: Person;
  /** Comments and versions need it, and their stores. Set it together with the control's value. */
  readonly documentId?: string;
  /** Asked once for each person. */
  readonly userDetails?: (request: {
    readonly userId: string;
  }) => UserDetails | PromiseLike<UserDetails>;
  /** `false` if the app places the sidebar itself, or has its own. */
  readonly sidebar?: boolean;
  /** Milliseconds from an edit to the automatic version that has it. Five minutes by default. */
  readonly versionInterval?: number;
}
