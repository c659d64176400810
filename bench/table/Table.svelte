<script>
  import { BUTTONS, makeRows } from './rows.js';

  class Row {
    label = $state();

    constructor({ id, label }) {
      this.id = id;
      this.label = label;
    }
  }

  const reactiveRows = (count) => makeRows(count).map((row) => new Row(row));
  let rows = $state.raw([]);
  let selected = $state(0);
  const actions = {
    run: () => (rows = reactiveRows(1000)),
    runLots: () => (rows = reactiveRows(10000)),
    add: () => (rows = [...rows, ...reactiveRows(1000)]),
    clear: () => (rows = []),
    swap: () => (rows = rows.with(1, rows[998]).with(998, rows[1])),
    update() {
      for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
    },
  };
</script>

{#each BUTTONS as name}<button id={name} onclick={actions[name]}>{name}</button>{/each}
<table><tbody>{#each rows as row (row)}<tr class={selected === row.id ? 'danger' : ''}><td>{row.id}</td><td><a onclick={() => (selected = row.id)}>{row.label}</a></td><td><a onclick={() => (rows = rows.filter((other) => other !== row))}><span class="remove"></span></a></td><td></td></tr>{/each}</tbody></table>
