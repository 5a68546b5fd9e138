import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Outline } from './outline.mjs';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** A built package's export map, commands, peers and schematics. */
export function outlineOfPackage(folder) {
  const manifest = readJson(join(folder, 'package.json'));
  const { name, exports, bin = {}, peerDependencies = {}, peerDependenciesMeta = {} } = manifest;
  const outline = new Outline().add([name]);
  const addFiles = (path, target) => {
    if (typeof target === 'string') return existsSync(join(folder, target)) && outline.add(path);
    outline.add(path);
    for (const [key, each] of Object.entries(target)) addFiles([...path, key], each);
  };
  addFiles([name, 'exports'], exports);
  addFiles([name, 'bin'], bin);
  for (const peer of Object.keys(peerDependencies)) {
    const isRequired = !peerDependenciesMeta[peer]?.optional;
    outline.add([name, `peer ${peer}`], { isRequired, mayGo: true });
  }

  if (!manifest.schematics) return outline;
  const collection = join(folder, manifest.schematics);
  for (const [schematic, { schema }] of Object.entries(readJson(collection).schematics)) {
    const options = schema ? readJson(join(dirname(collection), schema)) : {};
    outline.addSchema([name, `schematic ${schematic}`], options, { isInput: true });
  }
  return outline;
}
