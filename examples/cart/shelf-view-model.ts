import { EventQueues, Init } from 'zulc/runtime';

export interface Product {
  readonly name: string;
  readonly price: number;
}

export class ShelfViewModel {
  readonly products: Product[] = [
    { name: 'rye loaf', price: 4.2 },
    { name: 'bagel', price: 1.35 },
    { name: 'plum tart', price: 3.8 },
  ];
  news = '';

  @Init listen(): void {
    EventQueues.lookup('orders', EventQueues.SESSION).subscribe(({ data }) => {
      this.news = `Last order: ${Number(data).toFixed(2)}`;
    });
  }
}
