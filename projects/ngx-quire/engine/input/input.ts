import type { WrapperSetup } from 'ngx-quire';

/** Offers each key to Quire's commands. Returns the clean-up. */
export function handleInput({ handleKey }: WrapperSetup, root: HTMLElement): () => void {
  const onKeyDown = (event: KeyboardEvent): void => void handleKey?.(event);
  root.addEventListener('keydown', onKeyDown);
  return () => root.removeEventListener('keydown', onKeyDown);
}
