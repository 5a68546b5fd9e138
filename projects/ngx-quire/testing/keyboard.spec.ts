import { provideTextPatterns } from 'ngx-quire/authoring';
import { mountField } from './field.spec-helper';

const MENTION = '<span class="quire-mention" contenteditable="false" data-mention="b">@Bea</span>';

/** Such as `control+shift+z`. */
async function pressAll(field, keys: string) {
  for (const chord of keys.split(' ')) {
    const [key, ...held] = chord.split('+').reverse();
    await field.press(key, Object.fromEntries(held.map((name) => [name, true])));
  }
}

describe("the harness's keys", () => {
  it('send the events of a browser around the edit, and heed a cancelled one', async () => {
    const heard = [];
    const { field, body } = await mountField('', (editor) => {
      for (const type of ['keydown', 'keypress', 'beforeinput', 'input', 'keyup'] as const)
        editor.listen(type, (event) => {
          heard.push(`${type} ${editor.getText().trim()}`.trim());
          if (event['code'] === 'KeyX' || event['data'] === 'y') event.preventDefault();
        });
    });
    await field.type('a');
    expect(heard.splice(0)).toEqual(['keydown', 'keypress', 'beforeinput', 'input a', 'keyup a']);
    await field.type('xy');
    expect(heard.join().replaceAll(' a', '')).toBe(
      'keydown,keyup,keydown,keypress,beforeinput,keyup',
    );
    await field.type(' 👩‍👩‍👧 B\r\nc');
    expect(body.value).toBe('<p>a 👩‍👩‍👧 B</p><p>c</p>');
  });

  it.each([
    ['Enter x', '<p>ab cd</p><p>efg</p><p>x</p>'],
    ['shift+Enter x', '<p>ab cd</p><p>efg<br>x</p>'],
    ['Backspace Home Backspace', '<p>ab cdef</p>'],
    ['ArrowUp Delete End Delete', '<p>ab defg</p>'],
    ['control+Home ArrowRight ArrowDown x ArrowDown y', '<p>ab cd</p><p>exfgy</p>'],
    ['Home ArrowLeft control+Backspace x', '<p>ab x</p><p>efg</p>'],
    ['control+Home control+Delete x', '<p>x cd</p><p>efg</p>'],
    ['shift+ArrowLeft shift+ArrowLeft shift+ArrowRight x', '<p>ab cd</p><p>efx</p>'],
    ['shift+Home ArrowLeft x', '<p>ab cd</p><p>xefg</p>'],
    ['control+shift+ArrowLeft control+b', '<p>ab cd</p><p><strong>efg</strong></p>'],
    ['control+i x', '<p>ab cd</p><p>efg<em>x</em></p>'],
    ['control+a x', '<p>x</p>'],
    ['x y control+z', '<p>ab cd</p><p>efg</p>'],
    ['x y control+z control+shift+z', '<p>ab cd</p><p>efgxy</p>'],
    ['alt+q Escape F2', '<p>ab cd</p><p>efg</p>'],
  ])('%s', async (keys, expected) => {
    const { field, body } = await mountField('<p>ab cd</p><p>efg</p>');
    await pressAll(field, keys);
    expect(body.value).toBe(expected);
  });

  it('reach an empty last line, and step over a mention', async () => {
    const { field } = await mountField(`<p>a${MENTION}b</p><p><br></p>`);
    await field.select('start');
    const stops = [];
    for (const key of [...Array(5).fill('ArrowRight'), ...Array(3).fill('ArrowLeft')]) {
      await field.press(key);
      stops.push((await field.getSelection()).end);
    }
    expect(stops).toEqual([1, 5, 6, 7, 7, 6, 5, 1]);
  });

  it('fire text patterns, nest with Tab, and else leave the field with it', async () => {
    const { field, body } = await mountField('', undefined, provideTextPatterns());
    await field.type('- a\nb');
    await field.press('Tab');
    expect(body.value).toBe('<ul><li>a<ul><li>b</li></ul></li></ul>');
    expect(body.touched).toBe(false);
    await pressAll(field, 'Escape Tab');
    expect([document.activeElement.localName, body.touched]).toEqual(['input', true]);
  });
});
