import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorModule, EditorValidators, provideExtensions } from 'ngx-quire';
import { provideFroala } from 'ngx-quire/froala';
import { EditorHarness, provideFakeEngine } from './public-api';

@Injectable()
class Shout {
  name = 'shout';

  initialize(editor) {
    editor.addPasteFilter((html) => html.toUpperCase());
    editor.addShortcut({ keys: 'Alt+X', run: () => editor.insertText('!') });
  }
}

@Component({
  imports: [EditorModule, ReactiveFormsModule],
  providers: [provideFroala(), provideExtensions(Shout)],
  template: `
    <quire-editor placeholder="Other" lazy [toolbar]="['bold']" />
    <quire-editor placeholder="Body" counter [formControl]="body" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  body = new FormControl('', EditorValidators.required, EditorValidators.maxCharacters(5));
}

async function setUp(placeholder = 'Body') {
  TestBed.configureTestingModule({ providers: [provideFakeEngine()] });
  const fixture = TestBed.createComponent(Host);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return {
    ...fixture.componentInstance,
    editor: await loader.getHarness(EditorHarness.with({ placeholder })),
  };
}

describe('EditorHarness with the fake engine', () => {
  it('drives a form control', async () => {
    const { body, editor } = await setUp();
    await editor.type('abc\ndef');
    expect(body.value).toBe('<p>abc</p><p>def</p>');
    expect(body.errors).toEqual({ maxlength: { requiredLength: 5, actualLength: 6 } });
    expect(await editor.getCounterText()).toBe('Characters: 6');
    expect(body.touched).toBe(false);
    await editor.blur();
    expect(body.touched).toBe(true);
    await editor.clear();
    expect(body.errors).toEqual({ required: true });

    body.reset({ value: 'x', disabled: true });
    await editor.type('y');
    expect([await editor.getText(), await editor.isDisabled(), body.dirty]).toEqual([
      'x',
      true,
      false,
    ]);
  });

  it('runs extensions', async () => {
    const { editor } = await setUp();
    await editor.paste('<b>a</b><script></script>');
    await editor.press('x', { alt: true });
    expect(await editor.getText()).toBe('A!');
  });

  it.each([
    [['Bold'], '<p>a<strong>b</strong></p><p><strong>c</strong>d</p>'],
    [['Bold', 'Italic', 'Bold'], '<p>a<em>b</em></p><p><em>c</em>d</p>'],
    [['Bold', 'Code', 'Clear formatting'], '<p>ab</p><p>cd</p>'],
    [['Bullet list', 'Numbered list'], '<ol><li>ab</li><li>cd</li></ol>'],
    [['Quote', 'Bold', 'Undo'], '<blockquote><p>ab</p><p>cd</p></blockquote>'],
  ])('applies %j', async (buttons, expected) => {
    const { body, editor } = await setUp();
    body.setValue('<p>ab</p><p>cd</p>');
    await editor.select({ start: 1, end: 4 });
    for (const button of buttons) await editor.clickButton(button);
    expect(body.value).toBe(expected);
  });

  it('replaces a selection across paragraphs, and uses menus', async () => {
    const { body, editor } = await setUp();
    body.setValue('<p>ab</p><p>cd</p>');
    await editor.select({ start: 1, end: 4 });
    await editor.type('x');
    await editor.chooseMenuItem('Paragraph style', 'Heading 1');
    expect(await editor.getHtml()).toBe('<h1>axd</h1>');
  });

  it('starts a lazy field, and names the buttons that it has', async () => {
    const { editor } = await setUp('Other');
    expect(await editor.getButtonLabels()).toEqual(['Bold']);
    await expect(editor.clickButton('Italic')).rejects.toThrow('There are: Bold.');
  });
});
