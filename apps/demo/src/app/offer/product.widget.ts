import { CurrencyPipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  Injectable,
  computed,
  inject,
  input,
  model,
} from '@angular/core';
import { WidgetRef, widgetHtml } from 'ngx-quire';
import type { Editor, Extension, Widget } from 'ngx-quire';

interface Line {
  readonly id: string;
  readonly quantity: number;
}

const CATALOGUE = [
  { id: 'beans', name: 'House blend, 1 kg', price: 21.5 },
  { id: 'cups', name: 'Espresso cups, set of 6', price: 34 },
  { id: 'grinder', name: 'Burr grinder', price: 420 },
];

const productOf = (id: unknown): (typeof CATALOGUE)[number] | undefined =>
  CATALOGUE.find((each) => each.id === id);

@Component({
  selector: 'demo-product-card',
  imports: [CurrencyPipe],
  template: `
    <span class="name"
      ><strong>{{ product()?.name }}</strong
      ><small>{{ product()?.price | currency: 'EUR' }} each</small></span
    >
    @if (readonly()) {
      <span>× {{ data().quantity }}</span>
    } @else {
      <input
        #field
        type="number"
        min="1"
        step="1"
        aria-label="Quantity"
        [value]="data().quantity"
        (input)="change(field)"
        (blur)="field.value = data().quantity.toString()"
      />
    }
    <strong>{{ total() | currency: 'EUR' }}</strong>
    @if (!readonly()) {
      <button type="button" [attr.aria-label]="'Remove ' + product()?.name" (click)="ref.remove()">
        ✕
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px 12px;
      padding: 10px 12px;
      border: 1px solid #8886;
      border-radius: 6px;
    }
    .name {
      display: grid;
      flex: 1 1 10em;
    }
    input,
    button {
      padding: 4px 8px;
      border: 1px solid #8886;
      border-radius: 6px;
      background: none;
      color: inherit;
      font: inherit;
    }
    input {
      width: 4.5em;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ProductCard {
  readonly data = model.required<Line>();
  readonly readonly = input(false);

  protected readonly ref = inject(WidgetRef);
  protected readonly product = computed(() => productOf(this.data().id));
  protected readonly total = computed(() => (this.product()?.price ?? 0) * this.data().quantity);

  protected change({ validity, valueAsNumber: quantity }: HTMLInputElement): void {
    if (validity.valid && quantity > 0) this.data.update((line) => ({ ...line, quantity }));
  }
}

export const productWidget: Widget<Line> = {
  name: 'product',
  block: true,
  component: ProductCard,
  parse(stored) {
    const { id = '', quantity = 0 } = stored as Partial<Line>;
    return productOf(id) && Number.isInteger(quantity) && quantity > 0
      ? { id, quantity }
      : undefined;
  },
  fallback: ({ id, quantity }) => `${quantity} × ${productOf(id)?.name}`,
};

@Injectable()
export class ProductExtension implements Extension {
  readonly name = 'product';

  initialize(editor: Editor): void {
    editor.addMenu({
      name: 'product',
      label: 'Product',
      items: CATALOGUE.map(({ id, name }) => ({
        label: name,
        run: () => editor.insertHtml(widgetHtml(productWidget, { id, quantity: 1 })),
      })),
    });
  }
}
