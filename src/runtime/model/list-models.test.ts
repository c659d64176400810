import { describe, expect, test } from 'vitest';
import {
  AbstractListModel,
  DefaultSelectionControl,
  ListDataEvent,
  ListModelArray,
  ListModelList,
  ListModelMap,
  ListModels,
  ListModelSet,
  SimpleListModel,
} from './index.js';
import { elementsOf, hasSubModel } from './list-model.js';
import { toListModel } from './to-list-model.js';

const { INTERVAL_ADDED, INTERVAL_REMOVED, CONTENTS_CHANGED, SELECTION_CHANGED } = ListDataEvent;

class Person {
  constructor(readonly id) {}
  equals(other) {
    return other.id === this.id;
  }
}

function record(model) {
  const events = [];
  model.addListDataListener({ onChange: (event) => events.push([event.type, event.index0, event.index1]) });
  return events;
}

describe('ListModelList', () => {
  test('reports each change with its inclusive range', () => {
    const model = new ListModelList(['a', 'd']);
    const events = record(model);
    model.addAll(1, ['b', 'c']);
    model.set(0, 'A');
    expect(model.remove(3)).toBe('d');
    model.add('e');
    model.removeAll(['A', 'c', 'e']);
    expect([...model]).toEqual(['b']);
    expect(events).toEqual([
      [INTERVAL_ADDED, 1, 2],
      [CONTENTS_CHANGED, 0, 0],
      [INTERVAL_REMOVED, 3, 3],
      [INTERVAL_ADDED, 3, 3],
      [INTERVAL_REMOVED, 2, 3],
      [INTERVAL_REMOVED, 0, 0],
    ]);
  });

  test('changes the given array only when live', () => {
    const items = ['a'];
    new ListModelList(items).add('copy');
    new ListModelList(items, true).add('live');
    expect(items).toEqual(['a', 'live']);
  });

  test('takes a very long list and refuses a bad index', () => {
    const model = new ListModelList();
    model.addAll(Array(300_000).keys());
    expect(model.get(299_999)).toBe(299_999);
    expect(() => model.get(300_000)).toThrow(RangeError);
  });

  test('finds and selects elements through equals', () => {
    const model = new ListModelList([new Person(1), new Person(2)]);
    model.addToSelection(new Person(2));
    expect(model.isSelected(model.get(1))).toBe(true);
    expect(model.remove(new Person(2))).toBe(true);
    expect(model.selectionEmpty).toBe(true);
  });

  test('sorts with a function or an object, and remembers which', () => {
    const model = new ListModelList([2, 10, 1]);
    const down = { compare: (a, b) => b - a };
    model.sort();
    expect([...model]).toEqual([1, 2, 10]);
    model.sort(down, false);
    model.add(5);
    model.sort();
    expect([...model]).toEqual([10, 5, 2, 1]);
    expect([model.getSortDirection(down), model.getSortDirection(() => 0)]).toEqual([
      'descending',
      'natural',
    ]);
  });
});

describe('selection and paging', () => {
  test('holds one element unless multiple', () => {
    const model = new ListModelArray(['a', 'b', 'c']);
    const events = record(model);
    model.addToSelection('a');
    model.addToSelection('b');
    model.addToSelection('b');
    expect([...model.selection]).toEqual(['b']);
    expect(events.map(([type]) => type)).toEqual([SELECTION_CHANGED, SELECTION_CHANGED]);
    expect(() => (model.selection = ['a', 'b'])).toThrow('multiple');
  });

  test('selects all that its control allows', () => {
    const model = new ListModelArray([1, 2, 3]);
    model.multiple = true;
    model.selectionControl = new (class extends DefaultSelectionControl {
      isSelectable = (item) => item !== 2;
    })(model);
    model.selectionControl.selectAll = true;
    expect([...model.selection]).toEqual([1, 3]);
  });

  test('keeps the active page inside a shrinking model', () => {
    const model = new ListModelList(Array(45).keys());
    const pages = [];
    model.addPagingEventListener((event) => pages.push(event.activePage));
    model.activePage = 2;
    model.removeRange(30, 45);
    expect([pages, model.activePage, model.pageCount]).toEqual([[2], 1, 2]);
  });
});

test('a set model refuses equal elements', () => {
  const model = new ListModelSet([new Person(1), new Person(1)]);
  expect([model.size(), model.add(new Person(1)), model.remove(new Person(1))]).toEqual([1, false, true]);
  expect(model.innerSet.size).toBe(0);
});

test('a map model keeps an entry selected when its value changes', () => {
  const model = new ListModelMap(
    new Map([
      ['b', 1],
      ['a', 2],
    ]),
  );
  model.addToSelection(model.getElementAt(0));
  expect(model.put('b', 3)).toBe(1);
  model.sort((x, y) => x.value - y.value);
  model.remove('a');
  expect([String(model), [...model.selection].join()]).toEqual(['{b=3}', 'b=3']);
});

test('sub-models offer what starts with the text, and share the selection', () => {
  const words = new ListModelList(['cable', 'camel', 'pecan']);
  const view = ListModels.toListSubModel(words);
  view.addToSelection('camel');
  expect(elementsOf(view.getSubModel('ca', -1))).toEqual(['cable', 'camel']);
  expect(elementsOf(new SimpleListModel(words).getSubModel('ca', 1))).toEqual(['cable']);
  expect([words.isSelected('camel'), hasSubModel(view), hasSubModel(words)]).toEqual([true, true, false]);
});

test('plain collections and models with a size accessor serve as models', () => {
  class Squares extends AbstractListModel {
    get size() {
      return 3;
    }
    getElementAt(index) {
      return index * index;
    }
  }
  expect(elementsOf(toListModel(new Squares()))).toEqual([0, 1, 4]);
  expect(elementsOf(toListModel(new Set('ab')))).toEqual(['a', 'b']);
  expect(toListModel(new Map([['k', 1]])).getElementAt(0)).toMatchObject({ key: 'k', value: 1 });
  expect(() => toListModel('names')).toThrow('not "names"');
});
