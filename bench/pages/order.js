export class Order {
  name = '';
  day = new Date(0);
  sizes = ['Small', 'Large'];
  size = null;

  order() {
    this.name = '';
  }
}
