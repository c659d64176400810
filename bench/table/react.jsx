import { memo, useReducer } from 'react';
import { createRoot } from 'react-dom/client';
import { BUTTONS, makeRows } from './rows.js';

const CHANGES = {
  run: () => makeRows(1000),
  runLots: () => makeRows(10000),
  add: (rows) => [...rows, ...makeRows(1000)],
  clear: () => [],
  swap: (rows) => rows.with(1, rows[998]).with(998, rows[1]),
  update: (rows) => rows.map((row, index) => (index % 10 ? row : { ...row, label: `${row.label} !!!` })),
  remove: (rows, id) => rows.filter((row) => row.id !== id),
};

const reduce = (state, [name, id]) =>
  name === 'select' ? { ...state, selected: id } : { ...state, rows: CHANGES[name](state.rows, id) };

const Row = memo(({ row, isSelected, dispatch }) => (
  <tr className={isSelected ? 'danger' : ''}>
    <td>{row.id}</td>
    <td>
      <a onClick={() => dispatch(['select', row.id])}>{row.label}</a>
    </td>
    <td>
      <a onClick={() => dispatch(['remove', row.id])}>
        <span className="remove" />
      </a>
    </td>
    <td />
  </tr>
));

function Table() {
  const [{ rows, selected }, dispatch] = useReducer(reduce, { rows: [], selected: 0 });
  return (
    <>
      {BUTTONS.map((name) => (
        <button key={name} id={name} onClick={() => dispatch([name])}>
          {name}
        </button>
      ))}
      <table>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} row={row} isSelected={row.id === selected} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<Table />);
