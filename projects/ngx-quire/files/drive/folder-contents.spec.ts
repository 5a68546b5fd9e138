import { countContents } from './folder-contents';

const file = (id) => ({ id, name: id, kind: 'file' });
const folder = (id) => ({ id, name: id, kind: 'folder' });

async function lastCount(list) {
  let last;
  for await (last of countContents({ list }, 'top', new AbortController().signal));
  return last;
}

it('counts through folders and pages that overlap', async () => {
  const pages = {
    top: { entries: [folder('inner'), file('a')], next: '2' },
    top2: { entries: [file('a'), file('b')] },
    inner: { entries: ['c', 'd', 'e'].map(file) },
  };
  expect(await lastCount(async ({ folder, cursor = '' }) => pages[folder + cursor])).toEqual({
    files: 5,
    folders: 1,
    names: ['inner', 'a', 'b', 'c', 'd'],
    isComplete: true,
  });
});

it('stops in a tree without end, and says that there is more', async () => {
  expect(
    await lastCount(async (query) => ({ entries: [folder(`${query.folder}/`)] })),
  ).toMatchObject({
    folders: 20,
    isComplete: false,
  });
});
