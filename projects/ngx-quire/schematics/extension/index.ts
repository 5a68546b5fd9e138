import { strings } from '@angular-devkit/schematics';
import type { Rule } from '@angular-devkit/schematics';
import { generate } from '../generate';
import type { Options } from '../generate';

export function extension(options: Options): Rule {
  return generate(
    'extension',
    options,
    (id) => `provideExtensions(${strings.classify(id)}Extension)`,
  );
}
