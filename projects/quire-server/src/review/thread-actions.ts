import { now } from '../ids';
import { Refusal } from '../refusal';
import type { CommentAction, Person, StoredThread } from '../shared';

const gone = (): Refusal => new Refusal(404, 'not_found', 'This comment has been deleted.');
const notOwn = (): Refusal => new Refusal(403, 'forbidden', 'This comment is by someone else.');

/**
 * The thread after the action, or `undefined` if there is none then. `mayModerate` lets the author
 * delete or move what others have written.
 */
export function afterAction(
  thread: StoredThread | undefined,
  action: CommentAction,
  author: Person,
  mayModerate: boolean,
): StoredThread | undefined {
  if (action.type === 'create') {
    const { threadId: id, anchor } = action;
    return afterAction(
      thread ?? { id, anchor, isResolved: false, comments: [] },
      { ...action, type: 'reply' },
      author,
      false,
    );
  }
  if (!thread) {
    if (action.type === 'delete' || action.type === 'move') return undefined;
    throw gone();
  }
  const { comments } = thread;
  const meant = comments.filter(({ id }) => !('commentId' in action) || id === action.commentId);
  const isOwn = meant.every((comment) => comment.author.id === author.id);
  switch (action.type) {
    case 'reply':
    case 'edit': {
      const { commentId: id, body } = action;
      if (!isOwn) throw notOwn();
      // A reply that is already there has been sent twice.
      const isEdited = action.type === 'edit';
      if (meant.length > 0)
        return {
          ...thread,
          comments: comments.map((each) =>
            each.id === id
              ? { ...each, body, isEdited: isEdited || each.isEdited || each.body !== body }
              : each,
          ),
        };
      if (isEdited) throw gone();
      return { ...thread, comments: [...comments, { id, author, time: now(), isEdited, body }] };
    }
    case 'delete': {
      if (!isOwn && !mayModerate) throw notOwn();
      const left = comments.filter((comment) => !meant.includes(comment));
      return left.length > 0 ? { ...thread, comments: left } : undefined;
    }
    case 'move':
      if (comments[0].author.id !== author.id && !mayModerate) throw notOwn();
      return { ...thread, anchor: action.anchor };
    default:
      return { ...thread, isResolved: action.type === 'resolve' };
  }
}
