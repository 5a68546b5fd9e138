import fc from 'fast-check';
import { NO_ARTEFACTS } from './artefacts';
import { anyHtml, check, dom } from './html.spec-helper';
import { patch } from './patch';
import { serialize } from './serialize';

const canonical = anyHtml.map((html) => serialize(dom(html)) || '<p><br></p>');

describe('patch', () => {
  const artefacts = { ...NO_ARTEFACTS, role: (element) => element.getAttribute('role') ?? 'keep' };

  it('turns any content into any other', () => {
    check(
      fc.property(canonical, canonical, canonical, (shared, before, after) => {
        const root = dom(before + shared);
        patch(root, dom(shared + after), NO_ARTEFACTS);
        expect(root.innerHTML).toBe(dom(shared + after).innerHTML);
      }),
    );
  });

  it("keeps text nodes, a range in them, and an engine's own nodes", () => {
    const root = dom('<p>one <i role="drop"></i>two</p><p>three<img role="unwrap"></p>');
    const range = document.createRange();
    range.selectNodeContents(root.firstChild.lastChild);
    const three = root.lastChild.firstChild;
    patch(root, dom('<hr><p>zero one two</p><h2>three!</h2>'), artefacts);
    expect(root.innerHTML).toBe(
      '<hr><p>zero one <i role="drop"></i>two</p><h2>three!<img role="unwrap"></h2>',
    );
    expect([String(range), three.parentNode.nodeName]).toEqual(['two', 'H2']);
  });

  it('leaves alone what is outside the stretch', () => {
    const root = dom('<p>a</p><p>b</p><p>c</p>');
    const [after, , before] = root.children;
    patch(root, dom('<hr><p>b!</p>'), NO_ARTEFACTS, { after, before });
    expect(root.innerHTML).toBe('<p>a</p><hr><p>b!</p><p>c</p>');
  });
});
