/** The editors that are inserting plain text which a second step will format. A step in between would spoil its undo. */
export const formattingPaste = new WeakSet<object>();
