import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { revivable } from '../../core/revivable.js';
import { ListModelList } from '../../model/list-model-list.js';
import { ListModelMap } from '../../model/list-model-map.js';
import { revivers } from './deserialize.js';
import { revivers as modelRevivers } from './model-revivers.js';
import { readSession, writeSession } from './storage.js';

const QUOTA = 2000;
let items;
let warnings;

beforeEach(() => {
  items = new Map();
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  vi.stubGlobal('sessionStorage', {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (text.length > QUOTA) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, text);
    },
  });
});
afterEach(() => revivers.clear());

const nextPage = (attributes) => (writeSession(attributes), readSession());
const loadModels = () =>
  Object.entries(modelRevivers).forEach(([name, each]) => revivers.set(`models.${name}`, each));

test('a session that the first release stored opens whole', () => {
  class User {}
  revivable('a/User#User', User);
  items.set('zulc.session', readFileSync(new URL('release-session.data.json', import.meta.url), 'utf8'));
  const { user, since, price, id, list } = Object.fromEntries(readSession());
  expect([user instanceof User, user.self === user, user.name, user.roles]).toEqual([
    true,
    true,
    'Ann',
    new Set(['admin']),
  ]);
  expect([+since, String(price), id, list]).toEqual([86_400_000, '1.5', 5n, [1, null]]);
});

test('an attribute that is too large is left out with a warning, and the rest is stored', () => {
  writeSession(new Map([['user', 'ann']]));
  expect(
    nextPage(
      new Map([
        ['user', 'bob'],
        ['report', 'x'.repeat(QUOTA)],
      ]),
    ),
  ).toEqual(new Map([['user', 'bob']]));
  expect(warnings).toEqual([
    expect.stringContaining('"report" is too large'),
    expect.stringContaining('lacks "report"'),
  ]);
});

test('a save that fails in any other way leaves no older session', () => {
  writeSession(new Map([['user', 'ann']]));
  const broken = {
    get name() {
      throw new Error('Closed');
    },
  };
  expect(nextPage(new Map([['user', broken]])).size).toBe(0);
  expect(warnings).toEqual([expect.stringContaining('Closed')]);
});

test('what cannot come back whole is reported with its attribute', () => {
  class Counter {
    #count = 0;
    next() {
      return ++this.#count;
    }
  }
  revivable('a/Counter#Counter', Counter);
  writeSession(
    new Map(
      Object.entries({
        action: [() => {}],
        counter: new Counter(),
        link: new URL('http://a'),
        plain: { a: [new Date()] },
      }),
    ),
  );
  expect(warnings.map((text) => /"(\w+)"/.exec(text)[1])).toEqual(['action', 'counter', 'link']);
});

test('list models keep their class, selection and subclass, also through a page that has none of them', () => {
  class Cart extends ListModelList {
    owner = 'Ann';
  }
  revivable('a/Cart#Cart', Cart);
  const cart = Object.assign(new Cart([{ id: 1 }, { id: 2 }]), { multiple: true });
  cart.addToSelection(cart.get(1));
  const between = nextPage(
    new Map(Object.entries({ cart, first: cart.get(0), prices: new ListModelMap([['a', 1]]) })),
  );
  expect(between.get('cart')).toEqual([{ id: 1 }, { id: 2 }]);

  loadModels();
  const back = Object.fromEntries(nextPage(between));
  expect([back.cart instanceof Cart, back.cart.owner, back.cart.multiple, [...back.cart.selection]]).toEqual([
    true,
    'Ann',
    true,
    [{ id: 2 }],
  ]);
  expect([back.cart.get(0) === back.first, back.prices.get('a'), back.prices.size(), warnings]).toEqual([
    true,
    1,
    1,
    [],
  ]);
});
