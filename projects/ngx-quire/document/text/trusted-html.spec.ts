async function copyWith(createPolicy) {
  jest.resetModules();
  Object.assign(globalThis, { trustedTypes: { createPolicy } });
  return (await import('./trusted-html')).trustedHtml;
}

const refuse = () => {
  throw new TypeError('Policy "ngx-quire" disallowed.');
};

afterEach(() => {
  Object.assign(globalThis, { trustedTypes: undefined });
  jest.restoreAllMocks();
});

it('makes its policy once', async () => {
  const createPolicy = jest.fn(() => ({ createHTML: (html) => `trusted ${html}` }));
  const trustedHtml = await copyWith(createPolicy);
  expect(['a', 'b'].map(trustedHtml)).toEqual(['trusted a', 'trusted b']);
  expect(createPolicy).toHaveBeenCalledTimes(1);
});

it('gives strings to a page that refuses the policy and takes them', async () => {
  expect((await copyWith(refuse))('a')).toBe('a');
});

it('names what the CSP lacks on a page that takes neither', async () => {
  const trustedHtml = await copyWith(refuse);
  jest.spyOn(Element.prototype, 'innerHTML', 'set').mockImplementation(refuse);
  expect(() => trustedHtml('a')).toThrow(/ngx-quire in the CSP's trusted-types.*allow-duplicates/);
});
