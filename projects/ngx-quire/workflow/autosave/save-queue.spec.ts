import fc from 'fast-check';
import { SaveQueue } from './save-queue';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const wait = (ms) => jest.advanceTimersByTimeAsync(ms);

/** Each request takes the next fate: `ok`, `down`, `mute` (saved, but the answer is lost) or `hang`. */
function setUp(fates = []) {
  const server = { html: '', version: 1, requests: [], busy: 0, mostBusy: 0 };
  const save = async ({ html, version }) => {
    const fate = fates.shift() ?? 'ok';
    server.requests.push({ html, time: Date.now() });
    if (fate === 'hang') return new Promise(() => undefined);
    if (typeof fate === 'object') return fate;
    server.mostBusy = Math.max(server.mostBusy, ++server.busy);
    await new Promise((resolve) => setTimeout(resolve, 100));
    server.busy--;
    if (fate === 'down') throw new Error('down');
    if (version !== server.version)
      return { status: 'conflict', html: server.html, version: server.version };
    Object.assign(server, { html, version: version + 1 });
    if (fate === 'mute') throw new Error('lost');
    return { status: 'saved', version: server.version };
  };
  return { server, queue: new SaveQueue('a', 1, { save }, {}, () => undefined) };
}

it('saves once after a pause, through each state', async () => {
  const { queue, server } = setUp();
  queue.edit('a');
  await wait(900);
  queue.edit('ab');
  await wait(900);
  expect([queue.state(), server.requests]).toEqual(['unsaved', []]);
  await wait(150);
  expect(queue.state()).toBe('saving');
  await wait(100);
  expect([queue.state(), server.html, server.requests.length]).toEqual(['saved', 'ab', 1]);
});

it('saves steady typing every ten seconds', async () => {
  const { queue, server } = setUp();
  for (let count = 0; count < 50; count++) {
    queue.edit(String(count));
    await wait(500);
  }
  expect(server.requests).toHaveLength(2);
});

it('backs off to a minute, however much is typed', async () => {
  const { queue, server } = setUp(Array(9).fill('down'));
  for (let count = 0; count < 400; count++) {
    queue.edit('a');
    await wait(1000);
    if (count === 100) expect(queue.state()).toBe('failed');
  }
  const gaps = server.requests
    .slice(1, 10)
    .map(({ time }, at) => time - server.requests[at].time - 100);
  [1, 2, 4, 8, 16, 32, 60, 60, 60].forEach((seconds, at) => {
    expect(Math.abs(gaps[at] / 1000 / seconds - 1)).toBeLessThanOrEqual(0.25);
  });
  expect(server.html).toBe('a');
});

it('does not take its own lost answer for a conflict', async () => {
  const { queue, server } = setUp(['mute']);
  queue.edit('a');
  void queue.flush();
  await wait(200);
  queue.edit('ab');
  await wait(5000);
  expect([queue.state(), server.html]).toEqual(['saved', 'ab']);
});

it.each([
  [{ status: 'refused', reason: 'Too large.' }, 'Too large.'],
  [{ status: 'saved' }, 'The server gave an answer that makes no sense.'],
])('does not try again after %j until the next edit', async (answer, reason) => {
  const { queue, server } = setUp([answer]);
  queue.edit('a');
  await wait(100_000);
  expect([queue.state(), queue.refusal(), server.requests.length]).toEqual(['failed', reason, 1]);
  queue.edit('b');
  await wait(2000);
  expect(queue.state()).toBe('saved');
});

it('ends with the last edit stored, and never overwrites another writer', async () => {
  const fates = fc.array(fc.constantFrom('ok', 'down', 'mute', 'hang'), { maxLength: 6 });
  const steps = fc.array(
    fc.tuple(fc.constantFrom('edit', 'edit', 'edit', 'flush', 'other'), fc.nat(1500)),
    { maxLength: 12 },
  );
  await fc.assert(
    fc.asyncProperty(fates, steps, async (planned, all) => {
      const { queue, server } = setUp([...planned]);
      let [mine, theirs] = ['', undefined];
      for (const [index, [step, pause]] of all.entries()) {
        if (step === 'edit') queue.edit((mine = `mine ${index}`));
        else if (step === 'flush') void queue.flush();
        else
          Object.assign(server, {
            html: (theirs = `theirs ${index}`),
            version: server.version + 1,
          });
        await wait(pause);
      }
      await wait(600_000);
      expect(server.html).toBe(theirs ?? mine);
      expect(server.mostBusy).toBeLessThanOrEqual(1);
      expect(theirs ? ['saved', 'conflict'] : ['saved']).toContain(queue.state());
      expect(queue.unsaved).toBe(queue.state() === 'conflict' ? mine : undefined);
    }),
    { seed: 8, numRuns: 300 },
  );
});
