import { NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';
import { ExtensionToken, provideExtensions } from 'ngx-quire';
import { LetterComponent } from './letter.component';
import { OutlineExtension } from './outline.extension';
import { PhrasesExtension } from './phrases.extension';
import { SignatureExtension } from './signature.extension';

@NgModule({
  imports: [RouterModule.forChild([{ path: '', component: LetterComponent }])],
  providers: [
    { provide: ExtensionToken, useClass: SignatureExtension, multi: true },
    provideExtensions(PhrasesExtension, OutlineExtension),
  ],
})
export class LetterModule {}
