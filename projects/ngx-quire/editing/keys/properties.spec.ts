import fc from 'fast-check';
import {
  ɵNO_ARTEFACTS as NO_ARTEFACTS,
  ɵoffsetsOf as offsetsOf,
  ɵrangeOf as rangeOf,
  ɵserialize as serialize,
} from 'ngx-quire/document';
import { EVERYDAY_BLOCKS, RARE_BLOCKS, documentOf, faultsIn } from '../documents.spec-helper';
import { marked, targetOf } from '../marked.spec-helper';
import { deleteAt } from './delete';
import { insertContent } from './insert-content';
import { insertLineBreak, splitBlock } from './split';
import { typeText } from './type-text';

const RUNS = {
  seed: Number(process.env['SEED'] ?? 1),
  numRuns: Number(process.env['TRIALS'] ?? 150),
};

const documents = documentOf([...EVERYDAY_BLOCKS, ...RARE_BLOCKS]);
const selections = fc.tuple(fc.nat(60), fc.oneof(fc.constant(0), fc.nat(4), fc.nat(40)));

const inserting = (html) => (target) => insertContent(target, [...targetOf(html).root.children]);
const COMMANDS = {
  Enter: splitBlock,
  'Shift+Enter': insertLineBreak,
  Backspace: (target) => deleteAt(target, 'backward'),
  Delete: (target) => deleteAt(target, 'forward'),
  typing: (target) => typeText(target, '1'),
  'inserting words': inserting('<p>1 <a href="/2">2</a></p>'),
  'inserting lines': inserting('<p>1</p><p>2</p>'),
  'inserting whole items': inserting('<p>1</p><ul><li>2</li><li><br></li></ul>'),
  'inserting blocks': inserting('<h2 id="h">1</h2><hr>'),
};
const commands = fc.constantFrom(...Object.keys(COMMANDS));

function targetAt(html, [from, length], prepare?) {
  const target = targetOf(html);
  prepare?.(target.root);
  const size = offsetsOf(target.root, rangeOf(target.root, 'end', NO_ARTEFACTS), NO_ARTEFACTS).end;
  const start = from % (size + 1);
  return { ...target, range: rangeOf(target.root, { start, end: start + length }, NO_ARTEFACTS) };
}

const textsIn = (root) => {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  return texts;
};

const letters = (text) => text.replace(/[^a-z]/g, '');

it('each command leaves a DOM that HTML can say, with the caret in it', () => {
  const property = fc.property(documents, selections, commands, (html, selection, name) => {
    const target = targetAt(html, selection);
    const { root } = target;
    const caret = COMMANDS[name](target);
    expect(caret.collapsed && root.contains(caret.startContainer)).toBe(true);
    expect(faultsIn(root)).toEqual([]);
    expect(root.innerHTML).not.toMatch(/<!--|<(strong|em|span)\b[^>]*><\/\1>/);
    const value = serialize(root, NO_ARTEFACTS, 'live');
    expect(serialize(targetOf(value).root)).toBe(value);
    // No space is left where it would not show.
    const outsideCode = root.innerHTML.replace(/<pre>.*?<\/pre>/gs, '<pre>');
    const bare = outsideCode.replace(/<\/?(?:strong|em|span|a|code)\b[^>]*>/g, '');
    expect(bare).not.toMatch(/ {2}|> | </);
  });
  fc.assert(property, RUNS);
});

it('the selected letters go, and all others stay in their order', () => {
  const property = fc.property(documents, selections, commands, (html, selection, name) => {
    const target = targetAt(html, selection);
    const { root, range } = target;
    fc.pre(!/Backspace|Delete/.test(name) || letters(range.toString()) !== '');
    const [head, tail] = [range.cloneRange(), range.cloneRange()];
    head.collapse(true);
    head.setStart(root, 0);
    tail.collapse();
    tail.setEnd(root, root.childNodes.length);
    const kept = letters(`${head}${tail}`);
    COMMANDS[name](target);
    expect(letters(root.textContent)).toBe(kept);
  });
  fc.assert(property, RUNS);
});

it('how the texts are split, and how the range is spelt, makes no difference', () => {
  const splitTexts = (root) => {
    for (let text of textsIn(root)) while (text.length > 1) text = text.splitText(1);
  };
  /** The same point, outside the texts and formats at whose edge it is. */
  const outside = (node, offset) => {
    const isInline = node instanceof Text || node.matches('strong, em, span, a, code');
    if (!isInline || (offset > 0 && offset < (node.length ?? node.childNodes.length)))
      return [node, offset];
    return outside(
      node.parentNode,
      [...node.parentNode.childNodes].indexOf(node) + Math.sign(offset),
    );
  };
  const property = fc.property(documents, selections, commands, (html, selection, name) => {
    const [plain, other] = [targetAt(html, selection), targetAt(html, selection, splitTexts)];
    const { startContainer, startOffset, endContainer, endOffset } = other.range;
    other.range.setStart(...outside(startContainer, startOffset));
    other.range.setEnd(...outside(endContainer, endOffset));
    const [expected, received] = [plain, other].map((target) =>
      marked(target.root, COMMANDS[name](target)),
    );
    expect(received).toBe(expected);
  });
  fc.assert(property, RUNS);
});

it('Backspace takes back a line break', () => {
  const property = fc.property(documentOf(EVERYDAY_BLOCKS), fc.nat(60), (html, position) => {
    const target = targetAt(html, [position, 0]);
    const before = serialize(target.root);
    deleteAt({ ...target, range: insertLineBreak(target) }, 'backward');
    expect(serialize(target.root)).toBe(before);
  });
  fc.assert(property, RUNS);
});
