import fc from 'fast-check';
import { check } from '../../../document/html.spec-helper';
import { LocalHistory } from './local-history';

const at = (position) => ({ start: position, end: position });

function start(html, depth?) {
  const editor = { html, selection: at(0) };
  const history = new LocalHistory(
    {
      read: () => editor.html,
      restore: (html, selection) => Object.assign(editor, { html, selection }),
    },
    depth,
  );
  history.clear();
  const edit = (html, from, to, continues = false) => {
    Object.assign(editor, { html, selection: at(to) });
    history.record({ html, selectionBefore: at(from), selectionAfter: at(to), continues });
  };
  return { editor, history, edit };
}

afterEach(() => jest.useRealTimers());

it('makes one step of typing that goes on, and another after a rest or a move', () => {
  jest.useFakeTimers();
  const { editor, history, edit } = start('<p>.</p>');
  edit('<p>a.</p>', 0, 1);
  edit('<p>ab.</p>', 1, 2);
  jest.advanceTimersByTime(1500);
  edit('<p>abc.</p>', 2, 3);
  edit('<p>abc.d</p>', 4, 5);
  jest.advanceTimersByTime(1500);
  edit('<p>eabc.d</p>', 0, 1, true);
  const seen = [];
  while (history.canUndo()) {
    history.undo();
    seen.push([editor.html, editor.selection.start]);
  }
  expect(seen).toEqual([
    ['<p>abc.</p>', 4],
    ['<p>ab.</p>', 2],
    ['<p>.</p>', 0],
  ]);
});

it('keeps no more steps than its depth, and none to redo after an edit', () => {
  const { editor, history, edit } = start('<p>0</p>', 2);
  for (const digit of '123') edit(`<p>${digit}</p>`, 0, 1);
  for (let count = 0; count < 5; count++) history.undo();
  expect(editor.html).toBe('<p>1</p>');
  edit('<p>4</p>', 0, 1);
  expect(history.canRedo()).toBe(false);
});

it('gives every version back in both directions, rewritten from any point', () => {
  const part = fc.constantFrom('a', 'bb', '<br>', '<img alt="k1">', '<img alt="k2">', '</p><p>');
  const version = fc.array(part, { maxLength: 6 }).map((parts) => `<p>${parts.join('')}</p>`);
  const rewrite = (html) => html.replaceAll('alt="k1"', 'src="done.png"');
  check(
    fc.property(
      fc.uniqueArray(version, { minLength: 2, maxLength: 6 }),
      fc.nat(5),
      (versions, back) => {
        const { editor, history, edit } = start(versions[0]);
        for (const html of versions.slice(1)) edit(html, 0, 1);
        for (let count = 0; count < back; count++) history.undo();
        history.rewrite(rewrite, () => (editor.html = rewrite(editor.html)));
        while (history.canUndo()) history.undo();
        const seen = [editor.html];
        while (history.canRedo()) {
          history.redo();
          seen.push(editor.html);
        }
        expect(seen).toEqual(versions.map(rewrite));
      },
    ),
  );
});
