import { TestBed } from '@angular/core/testing';
import { EngineToken } from './api/editor-wrapper';
import { ExtensionToken } from './api/extension';
import { EditorService } from './editor.service';

function ready(...providers) {
  TestBed.configureTestingModule({ providers });
  return TestBed.inject(EditorService).createEditor(document.createElement('div')).ready;
}

describe('EditorService', () => {
  it('names the providers when there is no engine', async () => {
    await expect(ready()).rejects.toThrow(/provideFroala\(\).*provideTinyMce\(\)/);
  });

  it('names the fix for an extension provided without multi', async () => {
    const engine = { provide: EngineToken, useValue: () => undefined };
    await expect(ready(engine, { provide: ExtensionToken, useValue: {} })).rejects.toThrow(
      'multi: true',
    );
  });
});
