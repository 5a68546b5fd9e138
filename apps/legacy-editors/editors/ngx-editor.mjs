import '@angular/compiler';
import { createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Editor, NgxEditorComponent } from 'ngx-editor';
import { CODE, LINK, PICTURE } from '../page.mjs';

const editor = new Editor();
const app = await createApplication();
const component = createComponent(NgxEditorComponent, {
  environmentInjector: app.injector,
  hostElement: document.querySelector('#host'),
});
component.setInput('editor', editor);
component.setInput('outputFormat', 'html');
app.attachView(component.hostView);
app.tick();
let value;
component.instance.registerOnChange((html) => (value = html));

export const root = '.NgxEditor__Content';
export const documents = {
  text() {
    editor.setContent(`<h2>Minutes</h2><p><b>bold</b> <u>under</u> <a href="${LINK}">a link</a> <span style="color: #b60205">red</span> <span style="background-color: #fbca04">marked</span></p>
      <p></p><p align="center">centred</p><ol start="3"><li>three<ul><li>a bullet</li></ul></li><li>four</li></ol><blockquote>a quote</blockquote>
      <pre>${CODE.replace('<', '&lt;')}</pre><p><img src="${PICTURE}" width="120px"></p><p>indented</p>`);
    editor.commands.focus().insertText(' with  two spaces').exec();
    editor.commands.indent().exec();
  },
};

export function write(compose) {
  compose();
  app.tick();
  return { formControl: value };
}
