export { acceptAll, rejectAll } from 'ngx-quire/document/changes';
export type { ChangeTarget, ChangeView, TrackedChange, TrackedChanges } from './changes/api';
export type {
  CommentEvent,
  CommentText,
  CommentThread,
  Comments,
  ThreadComment,
} from './comments/api';
export { CommentStoreToken } from './comments/store';
export type { CommentStore } from './comments/store';
export { MentionsDirective } from './mentions/mentions.directive';
export type { MentionSettings } from './mentions/mentions.directive';
export { MentionSourceToken } from './mentions/source';
export type { MentionRequest, MentionSource } from './mentions/source';
export type {
  CommentAction,
  NewVersion,
  Person,
  StoredComment,
  StoredThread,
  StoredVersion,
} from './models';
export { ReviewDirective } from './review.directive';
export type { Author, ReviewSettings } from './settings';
export { ReviewSidebarComponent } from './sidebar/review-sidebar.component';
export type { Version, Versions } from './versions/api';
export { ComparisonComponent } from './versions/comparison.component';
export { VersionStoreToken } from './versions/store';
export type { VersionStore } from './versions/store';
