import { Command, Event, EventQueues, GlobalCommand } from 'zulc/runtime';
import type { Product } from './shelf-view-model.js';

export class CartViewModel {
  lines: { product: Product; count: number }[] = [];

  get total(): number {
    return this.lines.reduce((sum, { product, count }) => sum + product.price * count, 0);
  }

  @GlobalCommand addToCart({ product }: { product: Product }): void {
    const line = this.lines.find((each) => each.product === product);
    if (line) line.count++;
    else this.lines.push({ product, count: 1 });
  }

  @Command order(): void {
    EventQueues.lookup('orders', EventQueues.SESSION).publish(new Event('onOrder', null, this.total));
    this.lines = [];
  }
}
