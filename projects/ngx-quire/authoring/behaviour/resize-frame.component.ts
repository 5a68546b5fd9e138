import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';

/** The outline and the four handles over a selected picture. The keyboard has a dialog for this. */
@Component({
  selector: 'quire-resize-frame',
  template: `
    <i data-corner="top left"></i>
    <i data-corner="top right"></i>
    <i data-corner="bottom left"></i>
    <i data-corner="bottom right"></i>
  `,
  styles: `
    /* Specific enough to win over the reset in TinyMCE's skin. */
    .quire-viewport > quire-resize-frame[aria-hidden] {
      position: absolute;
      z-index: 3;
      outline: 2px solid var(--q-accent);
      pointer-events: none;

      & i {
        position: absolute;
        box-sizing: border-box;
        width: 14px;
        height: 14px;
        border: 2px solid var(--q-surface);
        border-radius: 4px;
        background: var(--q-accent);
        cursor: nwse-resize;
        pointer-events: auto;
        touch-action: none;
      }
      & [data-corner~='top'] {
        top: -8px;
      }
      & [data-corner~='bottom'] {
        bottom: -8px;
      }
      & [data-corner~='left'] {
        left: -8px;
      }
      & [data-corner~='right'] {
        right: -8px;
      }
      & :is([data-corner='top right'], [data-corner='bottom left']) {
        cursor: nesw-resize;
      }
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
})
export class ResizeFrameComponent {}
