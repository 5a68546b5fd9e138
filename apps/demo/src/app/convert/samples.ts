export interface Sample {
  readonly label: string;
  readonly html: string;
}

/** Values in the markup of Quire and of other editors. */
export const SAMPLES: readonly Sample[] = [
  {
    label: 'Quire',
    html:
      '<h2>Trip to the coast</h2>' +
      '<p>We leave on <strong>Friday</strong>. The <a href="https://example.org/route">route</a> takes <u>three hours</u>.</p>' +
      '<ul><li data-checked="true">Book the house</li><li data-checked="false">Pack<ul><li data-checked="false">Boots</li></ul></li></ul>' +
      '<table><thead><tr><th>Day</th><th>Plan</th></tr></thead>' +
      '<tbody><tr><td>Saturday</td><td>The cliff path</td></tr><tr><td>Sunday</td><td>Home by six</td></tr></tbody></table>',
  },
  {
    label: 'Quill',
    html:
      '<h2 class="ql-align-center">Stored by Quill 2</h2>' +
      '<ol><li data-list="bullet"><span class="ql-ui" contenteditable="false"></span>A bullet</li>' +
      '<li data-list="bullet" class="ql-indent-1"><span class="ql-ui" contenteditable="false"></span>Nested under it</li>' +
      '<li data-list="checked"><span class="ql-ui" contenteditable="false"></span>A ticked task</li></ol>' +
      '<div class="ql-code-block-container" spellcheck="false"><div class="ql-code-block" data-language="javascript">if (rain) {</div>' +
      '<div class="ql-code-block" data-language="javascript">  stayIn();</div><div class="ql-code-block" data-language="javascript">}</div></div>',
  },
  {
    label: 'CKEditor',
    html:
      '<h2>Stored by CKEditor 5</h2>' +
      '<p>With <mark class="marker-yellow">a marker</mark> and <span class="text-big">big text</span>.</p>' +
      '<ul class="todo-list"><li><label class="todo-list__label"><input type="checkbox" disabled="disabled" checked="checked">' +
      '<span class="todo-list__label__description">A ticked task</span></label></li></ul>' +
      '<figure class="table"><table><tbody><tr><td>A table</td><td>in a figure</td></tr></tbody></table></figure>',
  },
];

export const SAMPLE_MARKDOWN = `## Release notes

The **value** of this field is Markdown. Edit either side.

- [x] Tables, tasks and ~~strike-through~~
- [ ] \`code\`, and [links](https://example.org)
`;
