import fc from 'fast-check';
import { digestOf } from './digest';
import { Session } from './session';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const wait = (ms) => jest.advanceTimersByTimeAsync(ms);
const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** One browser and one store. Each way of each request takes the next of the delays. */
function setUp(delays) {
  const server = { html: '', version: 1 };
  const records = new Map();
  const listeners = new Set();
  let turn = 0;
  const travel = () => after(delays[turn++ % delays.length]);

  /** What a page does after it has gone has no effect, but for requests that it had sent. */
  const open = (page, { html, version }) => {
    const save = async (request) => {
      if (page.isGone) return new Promise(() => undefined);
      await travel();
      const isCurrent = request.version === server.version;
      if (isCurrent) Object.assign(server, { html: request.html, version: server.version + 1 });
      const result = { status: isCurrent ? 'saved' : 'conflict', ...server };
      await travel();
      return result;
    };
    const drafts = {
      list: async () => [...records.values()],
      put: async (draft) => page.isGone || records.set(draft.key[2], draft),
      remove: async (key) => page.isGone || records.delete(key[2]),
    };
    const channels = {
      open(_user, _id, listener) {
        listeners.add(listener);
        const post = (message) => {
          for (const each of listeners)
            if (each !== listener && !page.isGone) setTimeout(each, 1, message);
        };
        return { post, close: () => listeners.delete(listener) };
      },
    };
    const visit = { page, text: html };
    const show = (value) => ((visit.text = value), true);
    const parts = { store: { save }, options: {}, drafts, channels, show };
    visit.session = new Session({ id: 'a', version }, parts);
    void visit.session.findOtherVisits(() => visit.text);
    return visit;
  };
  return { server, records, open };
}

/** A tab that waits while the text passes on twice, and a draft that a reload leaves behind. */
// prettier-ignore
const EXAMPLES = [
  [[1, 0, 31, 0], [['type', 0], ['reload', 1], ['tab', 0], ['type', 0], ['reload', 0]]],
  [[2000], [['type', 0], ['return', 0], ['type', 0], ['reload', 0]]],
];

it('lets one person go on from visit to visit, with no word lost and no conflict', async () => {
  const delays = fc.array(fc.nat(3000), { minLength: 1, maxLength: 9 });
  const steps = fc.array(
    fc.tuple(fc.constantFrom('type', 'type', 'reload', 'tab', 'return'), fc.nat(2500)),
    { maxLength: 14, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(delays, steps, async (planned, all) => {
      jest.clearAllTimers();
      const { server, records, open } = setUp(planned);
      let visit = open({}, server);
      let written = '';
      const visits = [visit];
      for (const [step, pause] of all) {
        await wait(10);
        expect(visit.text).toBe(written);
        if (step === 'type') {
          visit.session.edit((visit.text = written += 'x'));
          await wait(pause);
          continue;
        }
        const { page, session } = visit;
        if (step === 'return') void session.close();
        else void session.flush(true);
        await wait(0);
        if (step === 'reload') page.isGone = true;
        if (step !== 'tab') visits.pop();
        const loaded = { ...server };
        await wait(pause);
        visits.push((visit = open(step === 'return' ? page : {}, loaded)));
      }
      await wait(60_000);
      expect([server.html, visit.text]).toEqual([written, written]);
      expect(visits.map(({ session }) => session.queue.state())).toEqual(visits.map(() => 'saved'));
      expect([...records.values()].filter(({ html }) => html !== written)).toEqual([]);
    }),
    { seed: 15, numRuns: 100, examples: EXAMPLES },
  );
}, 120_000);

it('keeps the digest that drafts have stored', () => {
  expect(digestOf('<p>a</p>')).toBe('8-ok64j7-sdj7pm');
});
