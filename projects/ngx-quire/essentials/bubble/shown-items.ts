import type { Editor, EditorTranslator } from 'ngx-quire';
import type { BubbleGroups, BubbleItem } from './bubble-item';

export interface ShownItem {
  readonly item: BubbleItem;
  readonly label: string;
  readonly isEnabled: boolean;
  readonly isActive: boolean | undefined;
  readonly startsGroup: boolean;
}

/** What the person may not use at all is left out. */
export function shownItems(
  groups: BubbleGroups,
  editor: Editor,
  translator: EditorTranslator,
): ShownItem[] {
  const isAllowed = ({ allowReadonly, permission }: BubbleItem): boolean =>
    (allowReadonly || !editor.readonly()) && (!permission || editor.can(permission));
  return groups
    .map((group) => group.filter(isAllowed))
    .filter((group) => group.length > 0)
    .flatMap((group, groupIndex) =>
      group.map((item, index) => ({
        item,
        label: translator.translate(item.label),
        isEnabled: item.enabled?.() ?? true,
        isActive: item.active?.(),
        startsGroup: groupIndex > 0 && index === 0,
      })),
    );
}
