import { ApplicationRef } from '@angular/core';
import type { Injector } from '@angular/core';
import {
  ɵATOM as ATOM,
  ɵattributeIn as attributeIn,
  ɵisWidgetTag as isWidgetTag,
  ɵmapTokens as mapTokens,
  ɵtrustedHtml as trustedHtml,
} from 'ngx-quire/document';
import type { Widget, WidgetRef } from '../api/widget';
import { ComponentTypes } from './component-types';
import { NAME, VALUE, readData } from './stored-data';
import { WidgetComponent } from './widget-component';
import { MAX_MOUNTED, reporterFor } from './widget-host';
import { VERSION } from './widget-html';

export const READONLY_REF: WidgetRef = { update: () => undefined, remove: () => undefined };

const MARK = 'quire-widget-';

/** Renders content with its widgets on a server, which has neither DOMPurify nor shadow roots. */
export class ServedWidgets {
  private readonly report: (error: unknown) => void;
  private readonly types: ComponentTypes;
  private readonly components: WidgetComponent[] = [];
  private html?: string;

  constructor(
    private readonly root: HTMLElement,
    private readonly injector: Injector,
    private readonly widgets: ReadonlyMap<string, Widget>,
    private readonly sanitize: (html: string) => string,
  ) {
    this.report = reporterFor(injector);
    this.types = new ComponentTypes(injector, () => this.show(this.html), this.report);
  }

  /** Without `html`, it only ends its components. */
  show(html: string | undefined): void {
    this.html = html;
    for (const { ref } of this.components.splice(0)) ref.destroy();
    if (html === undefined) return;
    // Angular's sanitiser drops data attributes, and keeps a class.
    const tags: string[] = [];
    const marked = mapTokens(html, ({ name, source }) =>
      isWidgetTag(source) ? `<${name} class="${MARK}${tags.push(source) - 1}">` : source,
    );
    this.root.innerHTML = trustedHtml(this.sanitize(marked));
    let outer: Element | undefined;
    for (const element of Array.from(this.root.querySelectorAll(`[class^="${MARK}"]`))) {
      const tag = tags[Number(element.className.slice(MARK.length))];
      if (!tag || outer?.contains(element) || this.components.length === MAX_MOUNTED) continue;
      outer = element;
      element.removeAttribute('class');
      const widget = this.widgets.get(attributeIn(tag, NAME) ?? '');
      if (widget && attributeIn(tag, ATOM) === VERSION)
        this.mount(element, widget, attributeIn(tag, VALUE) ?? null);
    }
  }

  private mount(element: Element, widget: Widget, value: string | null): void {
    const type = this.types.of(widget);
    if (!type) return;
    const page = element.ownerDocument;
    const fallback = Array.from(element.childNodes, (node) => node.cloneNode(true));
    let component: WidgetComponent | undefined;
    try {
      const data = readData(widget, value);
      component = new WidgetComponent(type, this.injector, READONLY_REF, fallback);
      component.set({ data, readonly: true, selected: false });
      component.check();
    } catch (error) {
      component?.ref.destroy();
      return this.report(error);
    }
    this.components.push(component);
    this.injector.get(ApplicationRef).attachView(component.ref.hostView);
    element.textContent = '';
    element.appendChild(page.createElement('quire-widget')).appendChild(component.element);
  }
}
