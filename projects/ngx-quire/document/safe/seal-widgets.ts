import { ɵBLOCKS as BLOCKS, ɵWIDGETS as WIDGETS } from 'ngx-quire/document';

/** Makes each widget one uneditable unit, whoever wrote its markup. A block in an inline one would end its line. */
export function sealWidgets(body: HTMLElement): void {
  for (const widget of body.querySelectorAll(WIDGETS)) {
    widget.setAttribute('contenteditable', 'false');
    if (widget.localName !== 'span') continue;
    for (const block of widget.querySelectorAll([...BLOCKS].join()))
      block.replaceWith(' ', ...block.childNodes, ' ');
  }
}
