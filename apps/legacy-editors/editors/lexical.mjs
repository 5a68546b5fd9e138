import {
  $createCodeHighlightNode,
  $createCodeNode,
  CodeHighlightNode,
  CodeNode,
} from '@lexical/code';
import { $createHorizontalRuleNode, HorizontalRuleNode } from '@lexical/extension';
import { $generateHtmlFromNodes } from '@lexical/html';
import { $createLinkNode, LinkNode } from '@lexical/link';
import { $createListItemNode, $createListNode, ListItemNode, ListNode } from '@lexical/list';
import {
  $createHeadingNode,
  $createQuoteNode,
  HeadingNode,
  QuoteNode,
  registerRichText,
} from '@lexical/rich-text';
import {
  $createTableNodeWithDimensions,
  TableCellNode,
  TableNode,
  TableRowNode,
} from '@lexical/table';
import {
  $createLineBreakNode,
  $createParagraphNode,
  $createTabNode,
  $createTextNode,
  $getRoot,
  createEditor,
} from 'lexical';
import { CODE, LINK, addCss } from '../page.mjs';

// Lexical has no styles: an app names classes in a theme. These do what its playground's do.
addCss(`th { text-align: start } .app-bold { font-weight: bold } .app-italic { font-style: italic } .app-underline { text-decoration: underline }
  .app-strike { text-decoration: line-through } .app-holder, [role=checkbox] { list-style: none } .app-code { display: block }`);
const theme = {
  code: 'app-code',
  paragraph: 'app-paragraph',
  list: { nested: { listitem: 'app-holder' } },
  text: {
    bold: 'app-bold',
    italic: 'app-italic',
    underline: 'app-underline',
    strikethrough: 'app-strike',
  },
};
const nodes = [
  CodeHighlightNode,
  CodeNode,
  HeadingNode,
  HorizontalRuleNode,
  LinkNode,
  ListItemNode,
  ListNode,
  QuoteNode,
  TableCellNode,
  TableNode,
  TableRowNode,
];
const editor = createEditor({
  nodes,
  theme,
  onError: (error) => {
    throw error;
  },
});
const host = document.querySelector('#host');
host.contentEditable = 'true';
editor.setRootElement(host);
registerRichText(editor);

const text = (words, ...formats) =>
  formats.reduce((node, format) => node.toggleFormat(format), $createTextNode(words));
const fill = (parent, content) =>
  parent.append(...content.map((each) => (typeof each === 'string' ? text(each) : each)));
const p = (...content) => fill($createParagraphNode(), content);
const list = (type, ...items) => $createListNode(type).append(...items);
const item = (content, checked) => fill($createListItemNode(checked), [content]);

export const root = '#host';
export const documents = {
  text: () => [
    fill($createHeadingNode('h2'), ['Minutes']),
    p(
      text('bold', 'bold'),
      ' ',
      text('both', 'bold', 'italic'),
      ' ',
      text('under', 'underline'),
      ' ',
      text('gone', 'strikethrough'),
      ' H',
      text('2', 'subscript'),
      ' ',
      text('npm', 'code'),
      ' ',
      fill($createLinkNode(LINK), ['a link']),
    ),
    p(
      text('red').setStyle('color: #e60000;'),
      text('large').setStyle('font-size: 24px;'),
      text('yellow', 'highlight'),
    ),
    p(),
    p('  two  spaces and', $createTabNode(), 'a tab', $createLineBreakNode(), 'and a break'),
    p('centred').setFormat('center'),
    p('indented twice').setIndent(2),
    p('שלום עולם'),
    fill($createQuoteNode(), ['a quote']),
    $createHorizontalRuleNode(),
  ],
  lists: () => [
    list(
      'number',
      item('one'),
      item(list('bullet', item('a bullet'), item(list('bullet', item('deeper'))))),
      item('two'),
    ),
    p('between'),
    list(
      'check',
      item('done', true),
      item('open', false),
      item(list('check', item('under it', true))),
    ),
  ],
  objects() {
    const token = (part) =>
      part === '\n'
        ? $createLineBreakNode()
        : part === '\t'
          ? $createTabNode()
          : $createCodeHighlightNode(part);
    const table = $createTableNodeWithDimensions(2, 2, { rows: true, columns: false });
    table
      .getAllTextNodes()
      .forEach((node, index) => node.setTextContent(['Item', 'Price', 'Tea', ''][index]));
    return [
      $createCodeNode('javascript').append(
        ...CODE.split(/([\n\t])/)
          .filter(Boolean)
          .map(token),
      ),
      table,
    ];
  },
};

export function write(compose) {
  editor.update(
    () =>
      $getRoot()
        .clear()
        .append(...compose()),
    { discrete: true },
  );
  return { $generateHtmlFromNodes: editor.read(() => $generateHtmlFromNodes(editor)) };
}
