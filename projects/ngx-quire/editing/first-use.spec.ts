import { FirstUse } from './first-use';

it('tells of a failure unless quiet, tries again, and makes the thing once', async () => {
  const make = jest.fn(() => ({ destroy: jest.fn() }));
  const load = jest.fn().mockRejectedValue(new Error('offline'));
  const notify = jest.fn();
  const use = new FirstUse(load, { notify });
  expect(await use.get(true)).toBeUndefined();
  expect(notify).not.toHaveBeenCalled();
  await use.get();
  expect(notify).toHaveBeenCalledTimes(1);

  load.mockResolvedValue(make);
  const [first, second] = await Promise.all([use.get(), use.get()]);
  expect(first).toBe(second);
  expect(make).toHaveBeenCalledTimes(1);
  use.destroy();
  expect(make.mock.results[0].value.destroy).toHaveBeenCalled();
});

it('makes nothing for an editor that has gone meanwhile', async () => {
  const [make, notify] = [jest.fn(), jest.fn()];
  const use = new FirstUse(async () => make, { notify });
  const got = use.get();
  use.destroy();
  await got;
  expect(make).not.toHaveBeenCalled();
  expect(notify).not.toHaveBeenCalled();
});
