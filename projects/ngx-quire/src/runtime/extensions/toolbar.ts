import DOMPurify from 'dompurify';
import type { Action, Availability, Menu, MenuItem } from '../../api/controls';
import { DEFAULT_TOOLBAR } from '../../api/editor-options';
import type { EditorOptions, Toolbar } from '../../api/editor-options';
import type { ControlState, WrapperControl, WrapperItem } from '../../api/editor-wrapper';
import type { EditorTranslator } from '../../api/translator';
import type { Callbacks } from '../callbacks';
import type { Control, Registry } from './registry';

// prettier-ignore
const SINGLE_LINE_TOOLBAR: Toolbar = [
  'bold', 'italic', 'underline', 'strike', 'code', '|', 'link', 'clear', '|', '*',
];

/** Groups of names, with `*` filled in. A name in no toolbar of ours is an extension's. */
export function toolbarGroups(options: EditorOptions, registered: Iterable<string>): string[][] {
  const toolbar = options.toolbar ?? (options.singleLine ? SINGLE_LINE_TOOLBAR : DEFAULT_TOOLBAR);
  if (toolbar === false) return [];
  if (!Array.isArray(toolbar)) {
    throw new Error("`toolbar` takes false or an array of names, such as ['bold', '|', 'link'].");
  }
  const placed = [...toolbar, ...DEFAULT_TOOLBAR, 'subscript', 'superscript'];
  const others = [...registered].filter((name) => !placed.includes(name));
  const groups: string[][] = [[]];
  for (const name of toolbar) {
    if (name === '|') groups.push([]);
    else groups[groups.length - 1].push(...(name === '*' ? others : [name]));
  }
  return groups.filter((group) => group.length > 0);
}

const safeIcons = new Map<string, string>();

function safeIcon(icon: string | undefined): string | undefined {
  if (!icon) return undefined;
  let safe = safeIcons.get(icon);
  if (safe === undefined) {
    safe = DOMPurify.sanitize(icon.trim(), { USE_PROFILES: { svg: true }, FORBID_TAGS: ['style'] });
    safeIcons.set(icon, safe);
  }
  return safe.startsWith('<svg') ? safe : undefined;
}

/** Turns what extensions declare into what can be drawn, and decides what may run. */
export class ControlPresenter {
  constructor(
    private readonly registry: Registry,
    private readonly callbacks: Callbacks,
    private readonly translator: EditorTranslator,
    private readonly isAllowed: (availability: Availability) => boolean,
  ) {}

  /** The state is filled in by `stateOf` once the engine runs. */
  control(control: Control): WrapperControl {
    const { name, allowReadonly = false } = control;
    const label = this.translator.translate(control.label);
    const drawn = { name, label, icon: safeIcon(control.icon), allowReadonly, enabled: true };
    if ('run' in control) {
      const run = (): void => void (this.registry.controls.has(name) && this.run(control));
      return { ...drawn, active: control.active && false, run };
    }
    return { ...drawn, run: () => undefined, items: () => this.itemsOf(control) };
  }

  item(item: MenuItem): WrapperItem {
    return {
      ...this.stateOf(item),
      label: this.translator.translate(item.label),
      icon: safeIcon(item.icon),
      run: () => 'run' in item && this.run(item),
      items: 'items' in item ? () => this.itemsOf(item) : undefined,
    };
  }

  stateOf(action: Omit<Action, 'run'>): ControlState {
    const read = (test: () => boolean): boolean => this.callbacks.guard(test) === true;
    return {
      enabled: this.isAllowed(action) && (!action.enabled || read(action.enabled)),
      active: action.active && read(action.active),
    };
  }

  /** An item is as available as its menu, unless it says otherwise. */
  private itemsOf({ items, allowReadonly, permission }: Menu): WrapperItem[] {
    const all = typeof items === 'function' ? this.callbacks.guard(items) : items;
    return (all ?? []).map((item) => this.item({ allowReadonly, permission, ...item }));
  }

  private run(action: Action): void {
    this.callbacks.inApp(() => {
      if (this.stateOf(action).enabled) action.run();
      // The action may have changed plain fields that `active` or `enabled` read.
      this.registry.touch();
    });
  }
}
