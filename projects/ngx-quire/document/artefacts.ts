/** What an engine adds to the live DOM for its own use, so that the walker can leave it out. */
export interface Artefacts {
  /** `drop` skips the element with its content; `unwrap` skips the tag alone. */
  role(element: Element): 'keep' | 'unwrap' | 'drop';
  /** The attribute's stored value, or `null` to leave it out. */
  attribute(element: Element, name: string, value: string): string | null;
  /** The stored HTML of an element that stands in for other content, such as a video preview. */
  standsFor?(element: Element): string | undefined;
}

export const NO_ARTEFACTS: Artefacts = {
  role: () => 'keep',
  attribute: (_element, _name, value) => value,
};

/** Zero-width characters that engines insert to give the caret somewhere to sit. */
export const CARET_FILLERS = /[\u200b\ufeff]/g;

/** The element that shows a decoration's ghost text. The walker drops it. */
export const GHOST = 'quire-ghost';

/** Marks a picture or link that is not in the value yet. */
export const PENDING = 'data-quire-pending';
