import { DECIMAL, revivable } from '../core/revivable.js';
import { Big as Library } from '../vendor/big.js';

function registered(): typeof Library {
  revivable(DECIMAL, Library);
  return Library;
}

/** An exact decimal, from big.js. The session knows it only on pages that use it, as it does any other class. */
export const Big = /* @__PURE__ */ registered();
export type Big = Library;
