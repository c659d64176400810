import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { BUTTONS, makeRows } from './rows.js';

const reactiveRows = (count) =>
  makeRows(count).map(({ id, label: text }) => {
    const [label, setLabel] = createSignal(text);
    return { id, label, setLabel };
  });

function Table() {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);
  const actions = {
    run: () => setRows(reactiveRows(1000)),
    runLots: () => setRows(reactiveRows(10000)),
    add: () => setRows([...rows(), ...reactiveRows(1000)]),
    clear: () => setRows([]),
    swap: () => setRows(rows().with(1, rows()[998]).with(998, rows()[1])),
    update: () =>
      batch(() => {
        for (let index = 0; index < rows().length; index += 10)
          rows()[index].setLabel((label) => `${label} !!!`);
      }),
  };
  return (
    <>
      <For each={BUTTONS}>
        {(name) => (
          <button id={name} onClick={actions[name]}>
            {name}
          </button>
        )}
      </For>
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => (
              <tr class={isSelected(row.id) ? 'danger' : ''}>
                <td textContent={row.id} />
                <td>
                  <a onClick={() => setSelected(row.id)} textContent={row.label()} />
                </td>
                <td>
                  <a onClick={() => setRows(rows().filter((other) => other !== row))}>
                    <span class="remove" />
                  </a>
                </td>
                <td />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </>
  );
}

render(Table, document.body);
