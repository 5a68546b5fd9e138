import { ChangeDetectionStrategy, Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { EditorModule, provideExtensions, provideWidgets, widgetHtml } from 'ngx-quire';
import { ProductExtension, productWidget } from './product.widget';
import { RewriteExtension } from './rewrite.extension';
import { SlashExtension } from './slash.extension';
import { SpellingExtension } from './spelling.extension';

const SAMPLE =
  '<h2>Offer for Harbour Café</h2>' +
  '<p>Dear Ms Okafor, thank you for your visit. We are very pleased to be able to send you the offer that you asked for.</p>' +
  widgetHtml(productWidget, { id: 'beans', quantity: 12 }) +
  widgetHtml(productWidget, { id: 'grinder', quantity: 1 }) +
  '<p>You will recieve the goods on Friday, and a seperate invoice.</p>';

@Component({
  selector: 'demo-offer',
  imports: [EditorModule, ReactiveFormsModule],
  providers: [
    provideWidgets(productWidget),
    provideExtensions(ProductExtension, SpellingExtension, RewriteExtension, SlashExtension),
  ],
  template: `
    <div class="intro">
      <h1>Write an offer</h1>
      <p>
        Everything here is an extension of this page. Type / for a menu, click an underlined word,
        or select a sentence and rewrite it.
      </p>
    </div>
    <div class="columns">
      <div class="card"><quire-editor aria-label="Offer" counter [formControl]="body" /></div>
      <div class="card"><quire-view [html]="html()" /></div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OfferComponent {
  protected readonly body = new FormControl(SAMPLE, { nonNullable: true });
  protected readonly html = toSignal(this.body.valueChanges, { initialValue: SAMPLE });
}
