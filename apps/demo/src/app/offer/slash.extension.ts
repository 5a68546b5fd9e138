import { Injectable } from '@angular/core';
import type { Editor, Extension, SuggestionItem } from 'ngx-quire';

interface Block extends SuggestionItem {
  readonly run: (editor: Editor) => void;
}

const icon = (path: string): string =>
  `<svg viewBox="0 0 20 20" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round"><path d="${path}"/></svg>`;

const BLOCKS: readonly Block[] = [
  {
    label: 'Heading',
    description: 'Starts a section',
    icon: icon('M5 4v12M15 4v12M5 10h10'),
    run: (editor) => editor.format('block', 'h2'),
  },
  {
    label: 'Paragraph',
    description: 'Plain text',
    icon: icon('M3 5h14M3 10h14M3 15h8'),
    run: (editor) => editor.format('block', 'p'),
  },
  {
    label: 'Bullet list',
    description: 'Points in any order',
    icon: icon('M3 5h1M3 10h1M3 15h1M8 5h9M8 10h9M8 15h9'),
    run: (editor) => editor.format('bulletList'),
  },
  {
    label: 'Numbered list',
    description: 'Steps, one after another',
    icon: icon('M3 4l1-1v5M3 12h2v2l-2 1v2h2M9 5h8M9 10h8M9 15h8'),
    run: (editor) => editor.format('numberedList'),
  },
  {
    label: 'Quote',
    description: 'What a customer said',
    icon: icon('M4 4v12M8 7h9M8 13h6'),
    run: (editor) => editor.format('quote'),
  },
  {
    label: 'Table',
    description: 'Rows and columns',
    icon: icon('M3 4h14v12H3zM3 10h14M10 4v12'),
    run: (editor) => editor.execute('table'),
  },
];

@Injectable()
export class SlashExtension implements Extension {
  readonly name = 'slash';

  initialize(editor: Editor): void {
    editor.addSuggestions({
      trigger: '/',
      title: 'Blocks',
      search: (query) =>
        BLOCKS.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase())),
      choose: (block) => block.run(editor),
    });
  }
}
