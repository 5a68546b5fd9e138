import { ɵDEFAULT_EMBED_HOSTS as HOSTS } from 'ngx-quire/document/text';
import { provideEmbeds } from './embeds';
import { Players } from './players';

const ID = 'abcDEF_12-3';
const YOUTUBE = `https://www.youtube-nocookie.com/embed/${ID}`;
const VIMEO = 'https://player.vimeo.com/video/123?dnt=1';
const players = new Players(HOSTS);

it.each([
  [`https://www.youtube.com/watch?v=${ID}&list=x`, YOUTUBE],
  [`youtu.be/${ID}?t=1m30s`, `${YOUTUBE}?start=90`],
  [`http://m.youtube.com/shorts/${ID}`, YOUTUBE],
  [`https://www.youtube.com/embed/${ID}?start=5&autoplay=1`, `${YOUTUBE}?start=5`],
  ['https://vimeo.com/123', VIMEO],
  ['https://vimeo.com/123/ab12#t=75', `${VIMEO}&h=ab12#t=75s`],
  ['https://vimeo.com/channels/staff/123', VIMEO],
])('%s has a player', (page, player) => expect(players.ofPage(page)).toBe(player));

it.each([
  '',
  'two words',
  'https://www.youtube.com/feed',
  'https://www.youtube.com/watch?v=short',
  `https://youtube.com.example.org/watch?v=${ID}`,
  `https://www.youtube.com@example.org/watch?v=${ID}`,
  'https://vimeo.com/about',
  'javascript:alert(1)',
  '<iframe src="https://example.org/a"></iframe>',
])('"%s" has none', (address) => expect(players.ofAnswer(address)).toBeUndefined());

it('keeps to the hosts that the app allows', () => {
  const page = `https://youtu.be/${ID}`;
  expect(new Players(['www.youtube.com']).ofPage(page)).toBe(`https://www.youtube.com/embed/${ID}`);
  expect(new Players([]).ofPage(page)).toBeUndefined();
  expect(new Players([], () => 'https://example.org/a').ofPage(page)).toBeUndefined();
});

it("takes a player's own address or code from the dialog, and not from a paste", () => {
  const own = new Players(['example.org']);
  const address = 'https://example.org/a?b=1&c=2';
  expect(own.ofAnswer('<iframe width="1" src="//example.org/a?b=1&amp;c=2">')).toBe(address);
  expect(own.ofAnswer(address)).toBe(address);
  expect(own.ofPage(address)).toBeUndefined();
});

it('gives only an allowed host, whatever is entered', () => {
  const parts = `https:// // www.youtube.com youtu.be/ vimeo.com/ example.org /watch?v= ${ID} 123 @ \\ # ? . " :1`;
  const list = parts.split(' ');
  let seed = 6;
  const pick = () => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const all = Array.from({ length: 5000 }, (_, round) =>
    players.ofAnswer(Array.from({ length: 2 + (round % 5) }, pick).join('')),
  ).filter((player) => player !== undefined);
  expect(all.length).toBeGreaterThan(10);
  for (const player of all) expect(HOSTS).toContain(new URL(player).host);
});

it('refuses a bad option', () => {
  expect(() => provideEmbeds({ player: 'a' as never })).toThrow('`player` must be a function');
});
