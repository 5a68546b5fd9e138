import type { Extension } from '../../api/extension';

const classOf = (extension: Extension): string => extension.constructor.name;

/**
 * Merges the levels, given nearest first, and puts requirements before what needs them.
 * Otherwise the furthest level goes first, and a replacement takes the place of what it replaces.
 */
export function orderExtensions(levels: readonly (readonly Extension[])[]): Extension[] {
  const byName = new Map<string, Extension>();
  for (const level of [...levels].reverse()) {
    for (const [name, extension] of namesIn(level)) byName.set(name, extension);
  }

  const ordered = new Set<Extension>();
  const place = (extension: Extension, path: readonly string[]): void => {
    const { name, requires = [] } = extension;
    if (ordered.has(extension)) return;
    if (path.includes(name)) {
      const cycle = [...path.slice(path.indexOf(name)), name].join(' → ');
      throw new Error(`Extensions require each other: ${cycle}. Remove one from \`requires\`.`);
    }
    for (const required of requires) {
      const found = byName.get(required);
      if (!found) {
        throw new Error(
          `Extension "${name}" requires "${required}", which is not provided. ` +
            `Add it with provideExtensions(), or remove it from \`requires\`.`,
        );
      }
      place(found, [...path, name]);
    }
    ordered.add(extension);
  };
  byName.forEach((extension) => place(extension, []));
  return [...ordered];
}

function namesIn(level: readonly Extension[]): Map<string, Extension> {
  const byName = new Map<string, Extension>();
  for (const extension of level) {
    if (!extension?.name || typeof extension.initialize !== 'function') {
      throw new Error(
        `${extension ? classOf(extension) : extension} is provided as an extension. ` +
          'Give it a `name` and an `initialize(editor)` method.',
      );
    }
    const other = byName.get(extension.name);
    // Two modules may well bring the same extension.
    if (other && other.initialize !== extension.initialize) {
      throw new Error(
        `Two extensions in one injector are named "${extension.name}": ${classOf(other)} and ` +
          `${classOf(extension)}. Rename one, or provide the replacement in a nearer injector.`,
      );
    }
    byName.set(extension.name, extension);
  }
  return byName;
}
