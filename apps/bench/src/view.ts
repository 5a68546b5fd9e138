import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Provider } from '@angular/core';
import { ExtensionToken, provideWidgets, widgetHtml } from 'ngx-quire';
import type { Decoration, Editor, Extension, Widget } from 'ngx-quire';
import {
  provideAssistant,
  provideEssentials,
  provideMergeFields,
  provideTemplates,
} from 'ngx-quire/essentials';
import { of } from 'rxjs';

const COUNT = 5000;
const WIDGETS = 500;

const LOOKS: readonly Partial<Decoration>[] = [
  { underline: 'wavy', underlineColor: 'red' },
  { background: '#fde68a' },
  { color: 'blue' },
];

/** The ranges of 5,000 words, spread evenly. */
function words(editor: Editor): Decoration['range'][] {
  const all = [...editor.getText().matchAll(/\w+/g)];
  if (all.length < COUNT) throw new Error(`The document has only ${all.length} words.`);
  return Array.from({ length: COUNT }, (_, count) => {
    const { index, 0: word } = all[Math.floor((count * all.length) / COUNT)];
    return { start: index, end: index + word.length };
  });
}

function whenReady(start: (editor: Editor) => unknown): Provider {
  const useValue: Extension = {
    name: 'bench',
    initialize: (editor) => editor.on('ready', () => start(editor)),
  };
  return { provide: ExtensionToken, useValue, multi: true };
}

@Component({
  selector: 'bench-chip',
  template: '<b>No. {{ data() }}</b> <button type="button">+</button>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Chip {
  readonly data = input.required<number>();
}

const chip: Widget<number> = {
  name: 'chip',
  component: Chip,
  parse: Number,
  fallback: (data) => `No. ${data}`,
};

/** Puts 500 widgets between the words, spread evenly. */
function addWidgets(editor: Editor): void {
  const html = editor.getHtml();
  const places = Array.from(html.matchAll(/ (?=\w+ [^<>]*<)/g), ({ index }) => index);
  const cuts = Array.from(
    { length: WIDGETS },
    (_, count) => places[Math.floor((count * places.length) / WIDGETS)],
  );
  const parts = cuts.map(
    (cut, count) => `${html.slice(cuts[count - 1] ?? 0, cut)} ${widgetHtml(chip, count)}`,
  );
  editor.setHtml(parts.join('') + html.slice(cuts[WIDGETS - 1]));
}

/** The providers for each row of `runner/view.mjs`. */
export const VIEW_VARIANTS: Readonly<Record<string, Provider | undefined>> = {
  decorations: whenReady((editor) =>
    editor.decorate(
      words(editor).map((range, index) => ({ ...LOOKS[index % LOOKS.length], range })),
    ),
  ),
  widgets: [provideWidgets(chip), whenReady(addWidgets)],
  essentials: [
    provideEssentials({ embeds: true }),
    provideTemplates({ templates: [{ label: 'Greeting', html: '<p>Dear {{name}},</p>' }] }),
    provideMergeFields({ fields: [{ name: 'name', label: 'Name', sample: 'Ada' }] }),
    provideAssistant({ stream: () => of('<p>An answer</p>') }),
  ],
  ranges: whenReady((editor) => words(editor).map((range) => editor.follow(range))),
};
