import { makeRows } from './rows.js';

export class TableViewModel {
  rows = [];
  selected = 0;

  run() {
    this.rows = makeRows(1000);
  }

  runLots() {
    this.rows = makeRows(10000);
  }

  add() {
    this.rows.push(...makeRows(1000));
  }

  update() {
    for (let index = 0; index < this.rows.length; index += 10) this.rows[index].label += ' !!!';
  }

  clear() {
    this.rows = [];
  }

  swap() {
    [this.rows[1], this.rows[998]] = [this.rows[998], this.rows[1]];
  }

  select(row) {
    this.selected = row.id;
  }

  remove(row) {
    this.rows.splice(this.rows.indexOf(row), 1);
  }
}
