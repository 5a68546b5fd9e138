import { InjectionToken, inject } from '@angular/core';
import type { Provider } from '@angular/core';
import type { Extension } from 'ngx-quire';
import { provideAll, provideOptions } from '../feature';
import { FORMAT_OPTIONS } from '../formats/definitions';
import { AttributeFilter } from './attribute-filter';
import { refuseDroppedFormats } from './refusals';
import { RuleFilter } from './rule-filter';
import { Schema } from './schema';
import type { ContentRules } from './schema';

const RULES = new InjectionToken<ContentRules>('ContentRules');

export function filtersFor(rules: ContentRules): {
  input: RuleFilter;
  output: RuleFilter;
  schema: Schema;
} {
  const schema = new Schema(rules);
  const attributes = new AttributeFilter(rules.convertUrl);
  return {
    schema,
    input: new RuleFilter(schema, attributes, false),
    output: new RuleFilter(schema, attributes, true),
  };
}

const contentRules: Extension = {
  name: 'contentRules',
  eager: true,
  initialize(editor) {
    const { input, output, schema } = filtersFor(inject(RULES));
    editor.addContentFilter((html) => input.apply(html));
    editor.addValueFilter({ toValue: (html) => output.apply(html) });
    const overridden = Object.keys(inject(FORMAT_OPTIONS, { optional: true })?.formats ?? {});
    // Late, as the last handler of a format is asked first.
    editor.on('ready', () => refuseDroppedFormats(editor, schema, overridden));
  },
};

/** Holds all that enters an editor, and its value, to the rules. Throws for a bad rule. */
export function provideContentRules(rules: ContentRules): Provider[] {
  // Read now, so that a mistake stops the app and does not leave a field without its rules.
  new Schema(rules);
  return [provideOptions(RULES, rules), provideAll(contentRules)];
}
