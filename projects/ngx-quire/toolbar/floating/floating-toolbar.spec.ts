import { TestBed } from '@angular/core/testing';
import { EditorService } from 'ngx-quire';
import { provideFakeEngine } from 'ngx-quire/testing';
import { provideFloatingToolbar } from './provide-floating-toolbar';

async function setUp() {
  TestBed.configureTestingModule({ providers: [provideFakeEngine(), provideFloatingToolbar()] });
  const element = document.body.appendChild(document.createElement('div'));
  const ref = TestBed.inject(EditorService).createEditor(element, { toolbar: false });
  ref.setValue('<p>one two<img src="a.png"></p>');
  const editor = await ref.ready;
  jest.useFakeTimers();
  const fire = (type: string) => editor.root.dispatchEvent(new Event(type, { bubbles: true }));
  const select = (start: number, end: number) => {
    editor.setSelection({ start, end });
    document.dispatchEvent(new Event('selectionchange'));
  };
  const isShownAfter = async (time = 1000) => {
    await jest.advanceTimersByTimeAsync(time);
    TestBed.tick();
    return !!element.querySelector('quire-floating-toolbar [role="toolbar"]');
  };
  return { ref, editor, fire, select, isShownAfter };
}

afterEach(() => jest.useRealTimers());

describe('the floating toolbar', () => {
  it('waits until a selection of text rests, and stays through a format', async () => {
    const { editor, select, isShownAfter } = await setUp();
    for (const end of [1, 2, 3]) {
      select(0, end);
      expect(await isShownAfter(200)).toBe(false);
    }
    expect(await isShownAfter()).toBe(true);
    editor.execute('bold');
    select(0, 3);
    expect(await isShownAfter(0)).toBe(true);
    select(2, 2);
    expect(await isShownAfter(0)).toBe(false);
    select(7, 8);
    expect(await isShownAfter()).toBe(false);
  });

  it.each([
    ['pointerdown', 'pointerup'],
    ['dragstart', 'dragend'],
    ['compositionstart', 'compositionend'],
  ])('stays away from %s until %s', async (begin, end) => {
    const { fire, select, isShownAfter } = await setUp();
    fire(begin);
    select(0, 3);
    expect(await isShownAfter()).toBe(false);
    fire(end);
    expect(await isShownAfter()).toBe(true);
  });

  it('stays dismissed for one selection, and goes when no button can run', async () => {
    const { ref, editor, select, isShownAfter } = await setUp();
    select(0, 3);
    expect(await isShownAfter()).toBe(true);
    editor.root.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    select(0, 3);
    expect(await isShownAfter()).toBe(false);
    select(0, 4);
    expect(await isShownAfter()).toBe(true);
    ref.setMode('readonly');
    expect(await isShownAfter()).toBe(false);
  });
});
