import { TestBed } from '@angular/core/testing';
import { TokenProvider, provideQuireServer } from './public-api';

const NOW = Date.UTC(2026, 0, 1);
const jwt = (claims) => `e30.${btoa(JSON.stringify(claims))}.signature`;

/** Gives tokens that last 100 seconds, by a clock that is `skew` seconds ahead. */
function setUp(skew = 0) {
  const source = jest.fn(async () => {
    const iat = Date.now() / 1000 + skew;
    return { token: jwt({ iat, exp: iat + 100 }) };
  });
  TestBed.configureTestingModule({ providers: provideQuireServer({ url: '/api', token: source }) });
  return { source, tokens: TestBed.inject(TokenProvider) };
}

beforeEach(() => jest.useFakeTimers({ now: NOW }));
afterEach(() => jest.useRealTimers());

it.each([0, 3600, -3600])(
  'renews before expiry, once for all, with a clock off by %d s',
  async (skew) => {
    const { source, tokens } = setUp(skew);
    const [first, second] = await Promise.all([tokens.get(), tokens.get()]);
    await jest.advanceTimersByTimeAsync(79_000);
    expect([second, await tokens.get(), source.mock.calls.length]).toEqual([first, first, 1]);

    await jest.advanceTimersByTimeAsync(2000);
    expect(await Promise.all([tokens.get(), tokens.get()])).toEqual([first, first]);
    await jest.advanceTimersByTimeAsync(0);
    expect(await tokens.get()).not.toBe(first);
    expect(source).toHaveBeenCalledTimes(2);
  },
);

it('keeps a valid token through a failed renewal, and never gives an expired one', async () => {
  const { source, tokens } = setUp();
  const first = await tokens.get();
  source.mockRejectedValue(new Error('offline'));
  await jest.advanceTimersByTimeAsync(85_000);
  expect(await tokens.get()).toBe(first);
  await jest.advanceTimersByTimeAsync(15_000);
  await expect(tokens.get()).rejects.toThrow('offline');
});

it('does not keep a token that was on its way when the user changed', async () => {
  const { source, tokens } = setUp();
  const old = tokens.get();
  tokens.clear();
  await old;
  await tokens.get();
  expect(source).toHaveBeenCalledTimes(2);
});

it.each([{}, 'text', { token: jwt({ sub: 'a' }) }])(
  'says what is wrong with %j',
  async (answer) => {
    const { source, tokens } = setUp();
    source.mockResolvedValue(answer);
    await expect(tokens.get()).rejects.toThrow('must give a JWT that has "exp"');
  },
);
