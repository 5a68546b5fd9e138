import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  signal,
  viewChildren,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorComponent, EditorTranslator, ExtensionToken } from 'ngx-quire';
import type { Editor } from 'ngx-quire';
import { GERMAN } from 'ngx-quire/locales';
import { provideFakeEngine } from 'ngx-quire/testing';
import { FieldPartDirective, IconComponent, ToolbarComponent } from './public-api';

@Component({
  imports: [
    EditorComponent,
    FieldPartDirective,
    IconComponent,
    ReactiveFormsModule,
    ToolbarComponent,
  ],
  template: `
    <quire-toolbar [for]="fields()" [buttons]="['bold', '|', 'source', '*']" />
    @for (control of controls(); track control) {
      <quire-editor [formControl]="control" [toolbar]="toolbar()" [lazy]="lazy()" />
    }
    <div [quireFieldPart]="fields()[0]">
      <input id="part" aria-controls="panel" />
      @if (fields()[0]?.editor()?.buttons()?.[0]; as button) {
        <quire-icon [icon]="button.icon" />
        <output>{{ button.enabled() }}</output>
      }
    </div>
    <div id="panel"><input id="owned" /></div>
    <input id="other" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  readonly fields = viewChildren(EditorComponent);
  readonly controls = signal([new FormControl('<p>a</p>'), new FormControl('<p>b</p>')]);
  readonly toolbar = signal<string[] | false>(false);
  readonly lazy = signal<'interaction' | undefined>(undefined);
}

async function setUp(initialize = (_editor: Editor) => undefined, prepare?: (host: Host) => void) {
  const errors: unknown[] = [];
  TestBed.configureTestingModule({
    providers: [
      provideFakeEngine(),
      { provide: ExtensionToken, useValue: { name: 'test', initialize }, multi: true },
      { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
    ],
  });
  const fixture = TestBed.createComponent(Host);
  const host = fixture.componentInstance;
  prepare?.(host);
  const settle = async (isDone = () => host.fields().every((field) => field.editor())) => {
    do {
      await new Promise((resolve) => setTimeout(resolve));
      await fixture.whenStable();
    } while (!isDone());
  };
  await settle(host.lazy() && (() => true));
  const find = (selector: string) => fixture.nativeElement.querySelector(selector);
  const tool = (name: string) => find(`quire-toolbar [data-name="${name}"]`);
  const [editor, second] = host.fields().map((field) => field.editor() as Editor);
  return { host, editor, second, controls: host.controls(), errors, settle, find, tool };
}

const namesOf = (buttons) => buttons.map(({ name }) => name);
const named = (editor: Editor, name: string) => editor.buttons().find((each) => each.name === name);
const run = () => undefined;

describe('buttons and execute', () => {
  it("lists all, in the toolbar's order, until one is ended", async () => {
    const ends = [];
    const { editor, tool, settle } = await setUp(
      (editor) => void ends.push(editor.addButton({ name: 'mine', label: 'Mine', run })),
      (host) => host.toolbar.set(['link', 'unknown', '*', 'bold']),
    );
    const before = editor.buttons();
    expect(namesOf(before).slice(0, 5)).toEqual(['link', 'mine', 'bold', 'undo', 'redo']);
    expect(namesOf(before).slice(-2)).toEqual(['subscript', 'superscript']);
    expect(editor.buttonGroups(['bold', '|', 'unknown', '|', '*']).map(namesOf)).toEqual([
      ['bold'],
      ['mine'],
    ]);
    editor.insertText('x');
    expect(editor.buttons()).toBe(before);

    ends[0]();
    await settle();
    expect(namesOf(editor.buttons())).not.toContain('mine');
    expect([before[1].enabled(), before[1].run(), tool('mine')]).toEqual([false, false, null]);
  });

  it('reads state only when asked, and never before the editor is ready', async () => {
    const active = jest.fn(() => true);
    const early = [];
    const { editor, errors, find, settle } = await setUp(
      (editor) => {
        editor.addMenu({ name: 'mine', label: 'Mine', items: [{ label: 'Item', run, active }] });
        const bold = named(editor, 'bold');
        early.push(bold.enabled(), bold.active(), editor.execute('bold'));
      },
      (host) => host.controls.set([new FormControl('')]),
    );
    expect([early, errors]).toEqual([[false, false, false], []]);

    expect(find('output').textContent).toBe('false');
    expect(find('quire-icon svg')).not.toBeNull();
    editor.insertText('x');
    await settle();
    expect(find('output').textContent).toBe('true');
    expect(active).not.toHaveBeenCalled();
    expect(named(editor, 'mine').choice()).toBe('Item');
  });

  it('obeys the mode, guards and `enabled`, and lets a command of the same name win', async () => {
    const ran = [];
    const isOn = signal(false);
    const { editor, controls } = await setUp((editor) => {
      const add = (name, more = {}) =>
        editor.addButton({ name, label: name, run: () => ran.push(name), ...more });
      add('guarded', { permission: 'secret' });
      add('switched', { enabled: isOn });
      add('both');
      editor.addGuard((permission) => permission !== 'secret');
      editor.addCommand({ name: 'both', run: () => ran.push('command') });
    });
    const results = () => ['guarded', 'switched', 'both'].map((name) => editor.execute(name));
    expect(results()).toEqual([false, false, true]);
    isOn.set(true);
    expect(results()).toEqual([false, true, true]);
    controls[0].disable();
    expect(results()).toEqual([false, false, false]);
    expect(ran).toEqual(['command', 'switched', 'command']);
    expect(() => editor.execute('unknown')).toThrow(/No command is named "unknown".*bold/);
  });

  it("chooses a menu's item by its name or untranslated label", async () => {
    const ran = [];
    const item = (label, more = {}) => ({ label, run: () => ran.push(label), ...more });
    const { host, settle } = await setUp((editor) => {
      const inner = {
        label: 'More',
        items: () => [item('Deep'), item('Off', { enabled: () => false })],
      };
      editor.addMenu({ name: 'menu', label: 'Menu', items: [item('Bold', { name: 'b' }), inner] });
    });
    TestBed.inject(EditorTranslator).locale.set(GERMAN);
    await settle();
    const editor = host.fields()[0].editor();
    const results = ['b', 'Bold', 'Deep', 'Off', 'More', undefined, 7].map((argument) =>
      editor.execute('menu', argument),
    );
    expect(results).toEqual([true, true, true, false, false, false, false]);
    expect(ran).toEqual(['Bold', 'Bold', 'Deep']);
    expect(named(editor, 'menu').items()[0]).toMatchObject({ name: 'b', label: 'Fett' });

    editor.setSelection('all');
    editor.execute('block', 'h2');
    expect(named(editor, 'block').choice()).toBe(GERMAN.strings['Heading 2']);
  });

  it('sanitises an icon', async () => {
    const icon = '<svg onload="a()"><script>a()</script><path d="M0 0"/></svg>';
    const { tool } = await setUp(
      (editor) => void editor.addButton({ name: 'a', label: 'A', icon, run }),
    );
    expect(tool('a').innerHTML).toBe('<svg aria-hidden="true"><path d="M0 0"></path></svg>');
  });
});

describe('<quire-toolbar>', () => {
  const withMark = (editor: Editor) =>
    void editor.addButton({ name: 'mark', label: 'Mark', run: () => editor.insertText('!') });

  it('acts on the first editable field until one has had focus, and then stays with that', async () => {
    const { host, second, controls, tool, settle } = await setUp(withMark, (host) =>
      host.controls.update((all) => [new FormControl({ value: '', disabled: true }), ...all]),
    );
    const values = () => controls.map(({ value }) => value);
    tool('mark').click();
    expect(values()).toEqual(['', '<p>a!</p>', '<p>b</p>']);
    host.fields()[2].focus();
    await settle();
    tool('mark').click();
    expect(values()).toEqual(['', '<p>a!</p>', '<p>b!</p>']);

    controls[2].disable();
    await settle();
    expect(tool('mark').getAttribute('aria-disabled')).toBe('true');
    host.controls.set(controls.slice(0, 2));
    await settle();
    tool('mark').click();
    expect(second.getValue()).toBe('<p>a!!</p>');
  });

  it('keeps its field through a change of language', async () => {
    const { second, controls, tool, settle, find } = await setUp(withMark);
    second.focus();
    find('#other').focus();
    await settle();
    TestBed.inject(EditorTranslator).locale.set(GERMAN);
    await settle();
    expect(tool('bold').getAttribute('aria-label')).toBe('Fett');
    tool('mark').click();
    expect(controls.map(({ value }) => value)).toEqual(['<p>a</p>', '<p>b!</p>']);
  });

  it('starts no lazy field until it is pressed', async () => {
    const { host, tool, find, settle } = await setUp(withMark, (host) =>
      host.lazy.set('interaction'),
    );
    expect(tool('mark')).toBeNull();
    find('.quire-toolbar').click();
    await settle(() => !!tool('mark'));
    expect(host.fields().map((field) => !!field.editor())).toEqual([true, false]);
  });
});

describe('a part of a field', () => {
  it('is entered and left as the field is, with what it controls', async () => {
    const { controls, find, settle } = await setUp();
    const touched = async (id) => {
      find(id).focus();
      await settle();
      return controls.map((control) => control.touched);
    };
    expect(await touched('#part')).toEqual([false, false]);
    expect(await touched('#owned')).toEqual([false, false]);
    expect(await touched('#other')).toEqual([true, false]);
  });

  it('touches no field that has not had focus, if it is shared', async () => {
    const { editor, second, controls, find, tool, settle } = await setUp();
    tool('bold').focus();
    find('#other').focus();
    await settle();
    expect(controls.map((control) => control.touched)).toEqual([false, false]);

    // One that holds both fields does not make them one.
    editor.addFieldPart(editor.element.parentElement);
    editor.focus();
    tool('bold').focus();
    second.focus();
    await settle();
    expect(controls.map((control) => control.touched)).toEqual([true, false]);
  });
});
