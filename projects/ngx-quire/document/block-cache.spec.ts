import fc from 'fast-check';
import { NO_ARTEFACTS } from './artefacts';
import { BlockCache } from './block-cache';
import { anyHtml, check, dom } from './html.spec-helper';
import { serialize } from './serialize';

const artefacts = {
  ...NO_ARTEFACTS,
  role: (element) => element.getAttribute('data-role') ?? 'keep',
};

const descendants = (node) => [node, ...[...node.childNodes].flatMap(descendants)];

const MUTATIONS = {
  type: ({ node }) => node.nodeType === 3 && node.appendData('x '),
  split: ({ node }) => node.nodeType === 3 && node.splitText(node.length >> 1),
  remove: ({ node, detached }) => detached.push(node.parentNode.removeChild(node)),
  restore: ({ element, detached }) => detached.length && element.append(detached.pop()),
  editDetached: ({ detached }) =>
    detached.flatMap(descendants).forEach((each) => each.append?.('y')),
  move: ({ node, element }) => node.contains(element) || element.prepend(node),
  insert: ({ element, html }) => element.append(...dom(html).childNodes),
  preserve: ({ element }) => element.setAttribute('style', 'white-space: pre'),
  drop: ({ element }) => element.setAttribute('data-role', 'drop'),
  unwrap: ({ element }) => element.setAttribute('data-role', 'unwrap'),
  keep: ({ element }) => element.removeAttribute('data-role'),
  normalize: ({ element }) => element.normalize(),
};

describe('BlockCache', () => {
  it('always equals a full walk', async () => {
    const step = fc.record({
      mutation: fc.constantFrom(...Object.keys(MUTATIONS)),
      picks: fc.tuple(fc.nat(), fc.nat()),
      html: fc.constantFrom('<p>new</p>', '<b>b</b>', '<br>', '<pre> c </pre>'),
      then: fc.constantFrom('read', 'wait', 'go on'),
    });
    await check(
      fc.asyncProperty(anyHtml, fc.array(step, { minLength: 20 }), async (start, steps) => {
        const root = dom(start);
        const cache = new BlockCache(root, artefacts, () => undefined);
        const detached = [];
        cache.read();
        for (const { mutation, picks, html, then } of steps) {
          const nodes = descendants(root).slice(1);
          const elements = [root, ...root.querySelectorAll('*')];
          const [node, element] = [
            nodes[picks[0] % nodes.length],
            elements[picks[1] % elements.length],
          ];
          if (node) MUTATIONS[mutation]({ node, element, html, detached });
          if (then === 'wait') await Promise.resolve();
          if (then === 'read') expect(cache.read()).toBe(serialize(root, artefacts, 'live'));
        }
        expect(cache.read()).toBe(serialize(root, artefacts, 'live'));
      }),
      200,
    );
  });

  it('writes only the changed cell and the blocks around it', () => {
    const root = dom(`<p>a</p><table>${'<tr><td>b</td><td>c</td></tr>'.repeat(50)}</table>`);
    const role = jest.fn(() => 'keep');
    const cache = new BlockCache(root, { ...NO_ARTEFACTS, role }, () => undefined);
    cache.read();
    role.mockClear();
    root.querySelector('td').firstChild.appendData('!');
    expect(cache.read()).toContain('<td>b!</td>');
    expect(role.mock.calls.map(([{ localName }]) => localName)).toEqual([
      'table',
      'tbody',
      'tr',
      'td',
    ]);
  });
});
