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

interface Options {
  readonly name: string;
  readonly path?: string;
  readonly project?: string;
}

export function extension(options: Options): Rule {
  return async (tree, context) => {
    const folders = options.name.split('/');
    const name = strings.dasherize(folders.pop() ?? '').replace(/-extension$/, '');
    if (!/^[a-z][a-z\d-]*$/.test(name)) {
      throw new SchematicsException(
        `"${options.name}" cannot name an extension. Use letters, digits and dashes.`,
      );
    }
    const { projects } = await readWorkspace(tree);
    const project = projects.get(options.project ?? [...projects.keys()][0]);
    const base = options.path ?? `${project?.sourceRoot ?? 'src'}/app`;
    const className = `${strings.classify(name)}Extension`;
    const label = strings.capitalize(name.replaceAll('-', ' '));

    context.logger.info(`Add provideExtensions(${className}) to your providers.`);
    return mergeWith(
      apply(url('./files'), [
        applyTemplates({ name, className, label, id: strings.camelize(name) }),
        move([base, ...folders].join('/')),
      ]),
    );
  };
}
