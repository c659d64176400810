import { Big } from '../../model/big.js';
import { invoke, method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { toBigDecimal } from '../math/big-decimal.js';

function isBig(target: unknown): target is Big {
  return target instanceof Big;
}

/** A method of `BigDecimal` on the value of a decimalbox. */
function onDecimal(name: string) {
  return method(name, isBig, (big, ...args): Dynamic => invoke(toBigDecimal(big), name, ...args));
}

export const subtract = /* @__PURE__ */ onDecimal('subtract');
export const multiply = /* @__PURE__ */ onDecimal('multiply');
export const divide = /* @__PURE__ */ onDecimal('divide');
export const setScale = /* @__PURE__ */ onDecimal('setScale');
export const signum = /* @__PURE__ */ onDecimal('signum');
export const toPlainString = /* @__PURE__ */ onDecimal('toPlainString');
export const stripTrailingZeros = /* @__PURE__ */ onDecimal('stripTrailingZeros');
