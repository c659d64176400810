import { describe, expect, test } from 'vitest';
import * as z from '../../../../dist/src/runtime/index.js';
import { execute } from '../../../../dist/src/runtime/core/execution.js';

/** A small seeded generator: `random(n)` is a whole number below n. */
function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

function onPage(component, properties) {
  execute(() => new z.Page().appendChild(Object.assign(component, properties)));
  return component;
}

const shown = (mesh) => mesh.shown.map(({ row }) => row);
const settle = () => new Promise((resolve) => setImmediate(resolve));

describe('after any changes, sorts and page turns, the rows equal the model', () => {
  const shapes = [
    ['default', 12],
    ['paging', 30],
    ['default', 205],
    ['paging', 400],
  ];

  test.each(shapes)('listbox, %s mold, %i items', (mold, size) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = seeded(seed);
      let serial = 0;
      const make = () => ({ name: `n${random(1000)}-${serial++}` });
      const model = new z.ListModelList(Array.from({ length: size }, make));
      const label = (data, index) => (seed % 2 ? `${data.name} at ${index}` : data.name);
      const itemRenderer =
        seed % 2
          ? (item, data, index) => (item.label = label(data, index))
          : (item, data) => (item.label = label(data));
      const box = onPage(new z.Listbox(), { mold, pageSize: 7, multiple: true, model, itemRenderer });
      const index = () => random(model.getSize());
      const steps = [
        () => model.add(random(model.getSize() + 1), make()),
        () => model.addAll(random(model.getSize() + 1), [make(), make(), make()]),
        () => model.getSize() && model.remove(index()),
        () => model.getSize() && model.set(index(), make()),
        () => model.getSize() > 5 && model.removeRange(random(3), 5),
        () => model.sort(new z.FieldComparator('name', !random(2))),
        () => model.getSize() && model.addToSelection(model.get(index())),
        () => box.getItemAtIndex(index()),
        () => (box.activePage = random(box.pageCount)),
        () => box.scrollToIndex(index()),
      ];
      for (let turn = 0; turn < 60; turn++) {
        execute(() => [...Array(1 + random(3))].forEach(() => steps[random(steps.length)]()));
        const all = model.toArray();
        const start = mold === 'paging' ? box.activePage * 7 : all.length > 200 ? box.window.start : 0;
        const length = mold === 'paging' ? 7 : all.length > 200 ? box.window.length : all.length;
        expect(shown(box).map((item) => [item.label, item.index, item.selected])).toEqual(
          all
            .slice(start, start + length)
            .map((data, at) => [label(data, start + at), start + at, model.isSelected(data)]),
        );
      }
    }
  });

  test.each(['default', 'paging'])('tree, %s mold', (mold) => {
    for (let seed = 1; seed <= 15; seed++) {
      const random = seeded(seed);
      const root = new z.DefaultTreeNode('root', []);
      const model = new z.DefaultTreeModel(root);
      const below = (node, onlyOpen) =>
        node.children.flatMap((child) => [
          child,
          ...(!onlyOpen || model.isObjectOpened(child) ? below(child, onlyOpen) : []),
        ]);
      const any = (...more) => [...below(root), ...more].at(random(below(root).length + more.length));
      const tree = onPage(new z.Tree(), { mold, pageSize: 5, model });
      const add = (parent = any(root)) =>
        parent.insert(new z.DefaultTreeNode(`n${random(1e6)}`, []), random(parent.childCount + 1));
      const steps = [
        add,
        add,
        add,
        () => any()?.removeFromParent(),
        () => any() && root.insert(any(), 0),
        () => any() && (any().data = `m${random(1e6)}`),
        () => any() && model.addOpenObject(any()),
        () => any() && (tree.renderItemByNode(any()).opened = random(3) > 0),
        () => model.sort(undefined, true),
        () => (tree.activePage = random(tree.pageCount)),
      ];
      for (let turn = 0; turn < 80; turn++) {
        execute(() => [...Array(1 + random(3))].forEach(() => steps[random(steps.length)]()));
        const lines = below(root, true);
        const expected =
          mold === 'paging' ? lines.slice(tree.activePage * 5, tree.activePage * 5 + 5) : lines;
        expect(shown(tree).map((item) => [item.label, item.level])).toEqual(
          expected.map((node) => [node.data, model.getPath(node).length - 1]),
        );
      }
    }
  });
});

test('a change to one element leaves the other rows alone', () => {
  const model = new z.ListModelList(['a', 'b', 'c']);
  const grid = onPage(new z.Grid(), { model });
  const [a, b, c] = shown(grid);
  execute(() => model.set(1, 'x'));
  expect(shown(grid).map((row) => [a, b, c].indexOf(row))).toEqual([0, -1, 2]);
  execute(() => model.sort((first, second) => second.localeCompare(first)));
  expect(shown(grid).map((row) => [a, b, c].indexOf(row))).toEqual([-1, 2, 0]);
});

test('items of a long model are made on demand', () => {
  const box = onPage(new z.Listbox(), { model: Array.from({ length: 100_000 }, (_, index) => `n${index}`) });
  expect(box.children.length).toBeLessThan(50);
  expect(box.getItemAtIndex(70_000).label).toBe('n70000');
  execute(() => (box.selectedIndex = 99_999));
  expect([box.selectedItem.label, box.itemCount]).toEqual(['n99999', 100_000]);
  expect(box.children.length).toBeLessThan(50);
});

test('a groups model gives heads and feet, and its groups close', () => {
  class Words extends z.GroupsModelArray {
    createGroupHead = (words) => words[0][0];
    createGroupFoot = (words) => words.length;
  }
  const model = new Words(['bee', 'ant', 'ape', 'cat'], (a, b) => a[0].localeCompare(b[0]));
  const box = onPage(new z.Listbox(), { model });
  const labels = () =>
    shown(box)
      .map((item) => item.label)
      .join(' ');
  const last = shown(box).at(-1);
  expect(labels()).toBe('a ant ape 2 b bee 1 c cat 1');
  execute(() => (box.groups[0].opened = false));
  execute(() => model.removeOpenGroup(1));
  expect(labels()).toBe('a b c cat 1');
  execute(() => model.addOpenGroup(0));
  expect(labels()).toBe('a ant ape 2 b c cat 1');
  expect(shown(box).at(-1)).toBe(last);
});

test('groups of arrays are headed by the value that they share', () => {
  const model = new z.GroupsModelArray(
    [
      ['pear', 'fruit'],
      ['leek', 'vegetable'],
    ],
    (a, b) => a[1].localeCompare(b[1]),
    1,
  );
  expect([model.getGroup(0), model.getGroup(1)]).toEqual(['fruit', 'vegetable']);
});

test('a remote list passes sorting on, drops late answers and keeps the selection by key', async () => {
  const asked = [];
  const fetch = (query) => new Promise((resolve, reject) => asked.push({ ...query, resolve, reject }));
  const answer = (...ids) => ({ total: ids.length, items: ids.map((id) => ({ id })) });
  const model = new z.RemoteListModel({ fetch, key: ({ id }) => id });
  const box = onPage(new z.Listbox(), { model, itemRenderer: (item, { id }) => (item.label = id) });
  expect(model.state).toBe('loading');
  asked[0].resolve(answer('a', 'b'));
  await settle();
  execute(() => (box.selectedIndex = 0));
  execute(() => model.sort(new z.FieldComparator('id', true)));
  execute(() => model.sort(new z.FieldComparator('id', false), false));
  expect([asked[1].signal.aborted, asked[2].sort]).toEqual([
    true,
    [{ name: 'id', ascending: false, ignoreCase: false }],
  ]);
  asked[2].reject(new Error('down'));
  await settle();
  expect([model.state, model.error.message, asked.length]).toEqual(['failed', 'down', 3]);
  execute(() => model.retry());
  asked[3].resolve(answer('b', 'a'));
  await settle();
  asked[1].resolve(answer('late'));
  await settle();
  expect(shown(box).map((item) => [item.label, item.selected])).toEqual([
    ['b', false],
    ['a', true],
  ]);
});

test('a remote tree fetches the children of a node when it opens', async () => {
  const asked = [];
  const fetchChildren = async (node) => asked.push(node) && [`${node}a`, `${node}b`];
  const model = new z.RemoteTreeModel({ root: '/', fetchChildren, isLeaf: (node) => node.length > 2 });
  const tree = onPage(new z.Tree(), { model });
  await settle();
  execute(() => (tree.items[1].opened = true));
  await settle();
  expect(shown(tree).map((item) => item.label)).toEqual(['/a', '/b', '/ba', '/bb']);
  expect(asked).toEqual(['/', '/b']);
});

test('a tristate model selects below and above a node', () => {
  const [a, b] = ['a', 'b'].map((name) => new z.DefaultTreeNode(name));
  const branch = new z.DefaultTreeNode('branch', [a, b]);
  const model = new z.DefaultTristateTreeModel(new z.DefaultTreeNode('', [branch]));
  model.addToSelection(branch);
  expect([...model.selection].join()).toBe('a,b,branch');
  model.removeFromSelection(a);
  expect([[...model.selection].join(), model.isPartial(branch)]).toEqual(['b', true]);
  model.addToSelection(a);
  expect([model.isSelected(branch), model.isPartial(branch)]).toEqual([true, false]);
});

test('a cascader takes a DefaultTreeModel', () => {
  const leaf = new z.DefaultTreeNode('Oslo');
  const model = new z.DefaultTreeModel(new z.DefaultTreeNode('', [new z.DefaultTreeNode('Norway', [leaf])]));
  const cascader = onPage(new z.Cascader(), { model });
  execute(() => model.addToSelection(leaf));
  expect(cascader.selectedItem).toBe(leaf);
});

test('bad input is refused with advice', () => {
  expect(() => (new z.Column().sortBy = 'up')).toThrow(/write auto/);
  expect(() => (new z.Tree().model = [1])).toThrow(/TreeModel/);
  expect(() => (new z.Paging().pageSize = 0)).toThrow(/positive/);
  expect(() => new z.FieldComparator('a b c')).toThrow(/not a field/);
});
