import { BUTTONS, makeRows } from './rows.js';

document.body.innerHTML = `${BUTTONS.map((name) => `<button id="${name}">${name}</button>`).join('')}<table><tbody></tbody></table>`;
const body = document.querySelector('tbody');
const template = document.createElement('tr');
template.innerHTML = '<td> </td><td><a> </a></td><td><a><span class="remove"></span></a></td><td></td>';
const labelOf = (element) => element.children[1].firstChild.firstChild;
let selected;

function add(count) {
  for (const { id, label } of makeRows(count)) {
    const element = template.cloneNode(true);
    element.firstChild.firstChild.nodeValue = id;
    labelOf(element).nodeValue = label;
    body.appendChild(element);
  }
}

function replace(count) {
  body.textContent = '';
  add(count);
}

const actions = {
  run: () => replace(1000),
  runLots: () => replace(10000),
  add: () => add(1000),
  clear: () => replace(0),
  update() {
    const rows = [...body.children];
    for (let index = 0; index < rows.length; index += 10) labelOf(rows[index]).nodeValue += ' !!!';
  },
  swap() {
    const [second, late, last] = [1, 998, 999].map((index) => body.children[index]);
    body.insertBefore(late, second);
    body.insertBefore(second, last);
  },
};

document.body.onclick = ({ target }) => {
  const row = target.closest('tr');
  if (!row) actions[target.id]?.();
  else if (target.matches('.remove')) row.remove();
  else {
    if (selected) selected.className = '';
    (selected = row).className = 'danger';
  }
};
