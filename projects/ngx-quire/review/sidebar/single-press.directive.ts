import { DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { ClickFilter, ignoreHeldKey } from '../repeated-input';
import { Review } from '../review';

/** Lets a double click, a double tap or a held key press one of the buttons inside, and no more. */
@Directive({ selector: '[quireSinglePress]' })
export class SinglePressDirective {
  constructor() {
    const { nativeElement: host } = inject<ElementRef<HTMLElement>>(ElementRef);
    const review = inject(Review);
    const clicks = new ClickFilter();
    const ending = new AbortController();
    const options = { capture: true, signal: ending.signal };
    let isTouch = false;
    let wasOnButton = false;
    const isOnButton = ({ target }: Event): boolean => !!(target as Element).closest('button');
    const press = (event: MouseEvent): void => {
      if (!clicks.isRepeat(event, isTouch)) {
        if (event.type !== 'click') return;
        clicks.note(event);
        wasOnButton = isOnButton(event);
        const editor = review.editor();
        if (editor && wasOnButton) ignoreHeldKey(editor);
      } else if (wasOnButton || isOnButton(event)) {
        event.preventDefault();
        event.stopPropagation();
      }
    };
    review.outside(() => {
      host.addEventListener(
        'pointerdown',
        ({ pointerType }) => void (isTouch = pointerType !== 'mouse'),
        options,
      );
      // The second press would take the focus from the text.
      host.addEventListener('mousedown', press, options);
      host.addEventListener('click', press, options);
    });
    inject(DestroyRef).onDestroy(() => ending.abort());
  }
}
