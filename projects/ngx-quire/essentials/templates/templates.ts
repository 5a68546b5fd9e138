import { ErrorHandler, InjectionToken, inject } from '@angular/core';
import type { Provider, Signal } from '@angular/core';
import type { Editor, Extension } from 'ngx-quire';
import { ɵlineIcon as lineIcon } from 'ngx-quire/private/icons';
import { provideExtension } from '../feature';
import { inSubmenus } from '../grouped-menu';
import { listOf, provideSettings } from '../settings';
import { addSlashItems } from '../slash-menu/items';
import type { SlashItem } from '../slash-menu/items';

/** Content that a person can insert. Its other texts are plain, and pass through `EditorTranslator`. */
export interface ContentTemplate extends Pick<
  SlashItem,
  'label' | 'description' | 'icon' | 'keywords' | 'permission'
> {
  /** A submenu, and a heading in the slash menu. */
  readonly group?: string;
  /** A function is called when the template is chosen. The HTML is sanitised, as any insertion is. */
  readonly html: string | (() => string | PromiseLike<string>);
}

export interface TemplateOptions {
  readonly templates: readonly ContentTemplate[] | Signal<readonly ContentTemplate[]>;
}

const OPTIONS = new InjectionToken<TemplateOptions>('TemplateOptions');
const ICON = lineIcon('M4 3h12v14H4zm0 4.5h12M8.5 7.5V17');

function checked(template: ContentTemplate): ContentTemplate {
  if (typeof template?.label === 'string' && /^(?:string|function)$/.test(typeof template.html))
    return template;
  throw new Error('A template needs a `label`, and `html` that is a string or a function.');
}

/** HTML that has to be fetched goes where the selection was, and the person can type meanwhile. */
async function insert(editor: Editor, { html }: ContentTemplate): Promise<void> {
  const content = typeof html === 'function' ? html() : html;
  if (typeof content === 'string') return editor.insertHtml(content);
  // A choice in the slash menu is an edit under way, whose positions are not final.
  await Promise.resolve();
  const selection = editor.getSelection();
  const place = editor.follow(selection, { bias: 'before' });
  const selected = editor.getText(selection);
  editor.notify('Loading…');
  try {
    const arrived: unknown = await content;
    if (typeof arrived !== 'string') throw new Error('The `html` of a template gave no string.');
    editor.notify('');
    const range = place.range();
    if (!range) return;
    // What has been typed into the selection since must stay.
    const start = editor.getText(range) === selected ? range.start : range.end;
    editor.replace({ start, end: range.end }, arrived);
  } finally {
    place.stop();
  }
}

const templates: Extension = {
  name: 'templates',
  initialize(editor) {
    const options = inject(OPTIONS);
    const errorHandler = inject(ErrorHandler);
    const fail = (error: unknown): void => {
      editor.notify('The template could not be loaded.');
      errorHandler.handleError(error);
    };
    const items = (): SlashItem[] =>
      listOf(options.templates, 'templates')
        .map(checked)
        .filter(({ permission }) => !permission || editor.can(permission))
        .map((template) => ({ ...template, run: () => void insert(editor, template).catch(fail) }));
    // A mistake shows when the editor starts.
    items();
    editor.addMenu({
      name: 'templates',
      label: 'Templates',
      icon: ICON,
      enabled: () => listOf(options.templates, 'templates').length > 0,
      items: () => inSubmenus(items()),
    });
    const forSlashMenu = (item: SlashItem): SlashItem => ({
      ...item,
      icon: item.icon ?? ICON,
      group: item.group ?? 'Templates',
      keywords: [...(item.keywords ?? []), item.group ?? '', 'templates'],
    });
    return addSlashItems(editor, () => items().map(forSlashMenu), { button: 'templates' });
  },
};

/** Offers the app's templates in the menu `templates` and in the slash menu. A function can `inject`. */
export function provideTemplates(options: TemplateOptions | (() => TemplateOptions)): Provider[] {
  return [provideSettings(OPTIONS, options), provideExtension(templates)];
}
