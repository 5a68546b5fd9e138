import { isSafeLink, ɵsetAttribute as setAttribute } from 'ngx-quire/document';
import type { FormatMarkup } from './definitions';

const VALUE = '%value';

export const kebabCase = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const fill = (template: string, value: string): string => template.split(VALUE).join(value);
const asClass = (value: string): string => value.trim().replace(/\s+/g, '-');

/** Whether the text is the template with the given value, or without one with any. */
function fits(text: string | null, template: string, value: string | undefined): boolean {
  if (text === null) return false;
  if (value !== undefined || !template.includes(VALUE)) return text === fill(template, value ?? '');
  const parts = template.split(VALUE).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${parts.join('.+')}$`).test(text);
}

/** The classes, styles and attributes of a format: sets, finds and removes them on an element. */
export class Markup {
  readonly isEmpty: boolean;
  readonly takesValue: boolean;
  readonly styles: readonly (readonly [string, string])[];

  private readonly classes: readonly string[];
  private readonly attributes: readonly [string, string][];

  constructor({ classes = [], styles = {}, attributes = {} }: FormatMarkup) {
    this.classes = [classes].flat().flatMap((each) => each.match(/\S+/g) ?? []);
    this.styles = Object.entries(styles).map(([name, value]) => [kebabCase(name), value]);
    this.attributes = Object.entries(attributes);
    const all = [this.classes, this.styles, this.attributes].flat(2);
    this.isEmpty = all.length === 0;
    this.takesValue = all.some((each) => each.includes(VALUE));
  }

  isOn(element: HTMLElement, value?: string): boolean {
    const hasStyle = ([name, template]: readonly [string, string]): boolean => {
      const actual = element.style.getPropertyValue(name);
      if (!actual || (value === undefined && template.includes(VALUE))) return !!actual;
      // Lets the browser spell the value, as it has spelt the element's.
      const { style } = element.ownerDocument.createElement('span');
      style.setProperty(name, fill(template, value ?? ''));
      return style.getPropertyValue(name) === actual;
    };
    const classes = [...element.classList];
    return (
      this.classes.every((template) =>
        classes.some((each) => fits(each, template, value && asClass(value))),
      ) &&
      this.styles.every(hasStyle) &&
      this.attributes.every(([name, template]) => fits(element.getAttribute(name), template, value))
    );
  }

  addTo(element: HTMLElement, value: string): void {
    for (const [name, template] of this.attributes) {
      const text = fill(template, value);
      if (/^(?:href|src)$/i.test(name) && !isSafeLink(text)) {
        throw new Error(`"${text}" cannot be an address: its scheme could run script.`);
      }
      setAttribute(element, name, text);
    }
    for (const template of this.classes) element.classList.add(fill(template, asClass(value)));
    for (const [name, template] of this.styles)
      element.style.setProperty(name, fill(template, value));
  }

  removeFrom(element: HTMLElement): void {
    for (const each of [...element.classList]) {
      if (this.classes.some((template) => fits(each, template, undefined)))
        element.classList.remove(each);
    }
    for (const [name] of this.styles) element.style.removeProperty(name);
    for (const [name] of this.attributes) element.removeAttribute(name);
  }
}
