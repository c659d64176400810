import { expect, test } from 'vitest';
import { deserialize } from './deserialize.js';
import { serialize } from './serialize.js';

test('a decimal keeps its digits through a page without Big, and is one again on a page with it', async () => {
  const digits = '12345678901234567890.05';
  const stored = { root: [0], table: [['big', digits]] };
  const without = deserialize(stored);
  expect(`${without}`).toBe(digits);
  expect(serialize(without)).toEqual(stored);

  const { Big } = await import('../../model/big.js');
  expect(deserialize(stored).plus(1).toFixed()).toBe('12345678901234567891.05');
  expect(serialize(new Big(digits))).toEqual(stored);
});
