import { isPermitted } from './table';

const TABLE = { author: { draft: ['edit'], '*': ['print'] }, reader: {} };

it("adds a state's permissions to those of every state", () => {
  expect(isPermitted(TABLE, { role: 'author', state: 'draft' }, 'edit')).toBe(true);
  expect(isPermitted(TABLE, { role: 'author', state: 'draft' }, 'print')).toBe(true);
  expect(isPermitted(TABLE, { role: 'author', state: 'final' }, 'edit')).toBe(false);
  expect(isPermitted(TABLE, { role: 'author' }, 'print')).toBe(true);
});

it.each([
  null,
  undefined,
  {},
  { role: 'reader' },
  { role: 'Author' },
  { role: 'constructor' },
  { role: '__proto__' },
  { role: ['author'] },
])('grants %j nothing', (access) => expect(isPermitted(TABLE, access, 'print')).toBe(false));
