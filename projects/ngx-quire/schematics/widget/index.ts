import type { Rule } from '@angular-devkit/schematics';
import { generate } from '../generate';
import type { Options } from '../generate';

export function widget(options: Options): Rule {
  return generate('widget', options, (id) => `provideWidgets(${id}Widget)`);
}
