import { matchThreads, newIn, storable } from './merge';

const TIME = '2026-01-02T10:00:30.500Z';
const stored = (text, name = 'Ada') => ({ author: { id: name, name }, time: TIME, text });
const thread = (quote, ...comments) => ({ quote, comments });
const arrival = (quote, text, time = '2026-01-02T10:00:00.000Z') => ({
  quote,
  comments: storable({ author: 'Ada', time, text }),
});

it('tells threads that say the same apart by their words and times', () => {
  const here = [thread('fee', stored('Why?')), thread('term', stored('Why?'))];
  const arrivals = [
    arrival('notice', 'Why?', '2026-03-04T10:00:00.000Z'),
    arrival('the whole fee', 'Why?'),
    arrival('term', ' Why? '),
    arrival('fee', 'How?'),
  ];
  expect(matchThreads(arrivals, here)).toEqual([undefined, here[0], here[1], undefined]);
});

it('finds the replies that are new, and knows imported ones by their origin', () => {
  const ok = storable({ author: 'Wu', time: '', text: 'OK' });
  const here = thread('fee', stored('Why?'), { ...stored('OK'), ...ok[0] });
  expect(newIn([...arrival('', 'Why?').comments, ...ok, ...ok], here)).toEqual(ok);
});

it('loses nothing of a comment that is too long for a store', () => {
  const text = '😀'.repeat(12_000);
  const parts = storable({ author: 'Wu', time: '', text }).map((part) => part.text);
  expect(parts.map(({ length }) => length)).toEqual([10_000, 10_000, 4000]);
  expect(parts.join('')).toBe(text);
});
