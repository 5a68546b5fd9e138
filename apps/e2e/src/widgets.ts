import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  computed,
  inject,
  input,
  model,
  signal,
} from '@angular/core';
import { WidgetRef, provideWidgets, widgetHtml } from 'ngx-quire';
import type { Widget } from 'ngx-quire';
import { GREETING } from './hosts';

interface Product {
  readonly name: string;
  readonly count: number;
}

/** The components that exist now, and how many there have been. */
const cards = { alive: new Set<Card>(), made: 0 };

/** Its blocks, empty nodes and bare button are what an engine or a form would act on, if it saw them. */
@Component({
  selector: 'test-card',
  template: `
    <h2 class="from-page">{{ title() }}</h2>
    <i class="note">{{ note() }}</i>
    <input
      #count
      aria-label="Count"
      size="4"
      [readOnly]="readonly()"
      [value]="data().count"
      (input)="data.set({ name: data().name, count: +count.value })"
    />
    <button (click)="ref.remove()">Remove</button>
  `,
  styles: ':host { display: flex; gap: 8px; padding: 4px; } h2 { margin: 0; font-size: 14px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-number]': 'number', '[class.selected]': 'selected()' },
})
class Card {
  readonly data = model.required<Product>();
  readonly readonly = input(false);
  readonly selected = input(false);
  readonly note = signal('');
  readonly isBroken = signal(false);

  protected readonly ref = inject(WidgetRef);
  protected readonly number = ++cards.made;
  private readonly greeting = inject(GREETING);
  protected readonly title = computed(() => {
    if (this.isBroken() || this.data().name === 'broken') throw new Error('No title.');
    return `${this.greeting} ${this.data().name}`;
  });

  constructor() {
    cards.alive.add(this);
    inject(DestroyRef).onDestroy(() => cards.alive.delete(this));
  }
}

const chip: Widget<Product> = {
  name: 'chip',
  component: Card,
  parse(stored) {
    const { name, count } = stored as Partial<Product>;
    return typeof name === 'string' && typeof count === 'number' ? { name, count } : undefined;
  },
  fallback: ({ name, count }) => `${count} ${name}`,
};

const card: Widget<Product> = {
  name: 'card',
  block: true,
  loadComponent: async () => Card,
  parse: chip.parse,
  fallback: ({ name, count }) => ({ html: `<p><b>${count}</b> ${name}</p>` }),
};

export const HOSTS = {};

export const TOOLS = { cards, widgets: { chip, card }, provideWidgets, widgetHtml };
