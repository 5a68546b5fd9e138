import {
  SchematicsException,
  apply,
  applyTemplates,
  mergeWith,
  move,
  strings,
  url,
} from '@angular-devkit/schematics';
import type { Rule } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';

export interface Options {
  readonly name: string;
  readonly path?: string;
  readonly project?: string;
}

/** Writes a schematic's `files`. `provider` says what the app must provide, given the name in camel case. */
export function generate(
  kind: 'extension' | 'widget',
  options: Options,
  provider: (id: string) => string,
): Rule {
  return async (tree, context) => {
    const folders = options.name.split('/');
    const name = strings.dasherize(folders.pop() ?? '').replace(new RegExp(`-${kind}$`), '');
    if (!/^[a-z][a-z\d-]*$/.test(name)) {
      const thing = kind === 'widget' ? 'a widget' : 'an extension';
      throw new SchematicsException(
        `"${options.name}" cannot name ${thing}. Use letters, digits and dashes.`,
      );
    }
    const { projects } = await readWorkspace(tree);
    const project = projects.get(options.project ?? [...projects.keys()][0]);
    const base = options.path ?? `${project?.sourceRoot ?? 'src'}/app`;
    const id = strings.camelize(name);
    const label = strings.capitalize(name.replaceAll('-', ' '));
    const className = strings.classify(`${name}-${kind}`);
    const selector = `${project?.prefix ?? 'app'}-${name}`;

    context.logger.info(`Add ${provider(id)} to your providers.`);
    return mergeWith(
      apply(url('./files'), [
        applyTemplates({ name, className, label, id, selector, typeName: strings.classify(name) }),
        move([base, ...folders].join('/')),
      ]),
    );
  };
}
