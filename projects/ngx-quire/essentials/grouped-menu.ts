import type { MenuItem } from 'ngx-quire';

/** Items for a menu, with those of a group in a submenu where the first of them stood. */
export function inSubmenus(items: readonly (MenuItem & { group?: string })[]): MenuItem[] {
  const groups = new Map<string, MenuItem[]>();
  return items.flatMap((item): MenuItem[] => {
    const { group: label, allowReadonly } = item;
    if (!label) return [item];
    const known = groups.get(label);
    const members = known ?? [];
    groups.set(label, members);
    members.push(item);
    return known ? [] : [{ label, allowReadonly, items: members }];
  });
}
