import { constant, constantNamed, Enum } from '../language/enum.js';
import type { int } from '../language/types.js';

export class RoundingMode extends Enum {
  static readonly UP: RoundingMode = constant('UP', 0, () => new RoundingMode());
  static readonly DOWN: RoundingMode = constant('DOWN', 1, () => new RoundingMode());
  static readonly CEILING: RoundingMode = constant('CEILING', 2, () => new RoundingMode());
  static readonly FLOOR: RoundingMode = constant('FLOOR', 3, () => new RoundingMode());
  static readonly HALF_UP: RoundingMode = constant('HALF_UP', 4, () => new RoundingMode());
  static readonly HALF_DOWN: RoundingMode = constant('HALF_DOWN', 5, () => new RoundingMode());
  static readonly HALF_EVEN: RoundingMode = constant('HALF_EVEN', 6, () => new RoundingMode());
  static readonly UNNECESSARY: RoundingMode = constant('UNNECESSARY', 7, () => new RoundingMode());

  static values(): RoundingMode[] {
    return Object.values(RoundingMode);
  }

  static override valueOf(name: string): RoundingMode {
    return constantNamed(RoundingMode, name);
  }
}

export class MathContext {
  static readonly UNLIMITED: MathContext = new MathContext(0);
  static readonly DECIMAL32: MathContext = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64: MathContext = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128: MathContext = new MathContext(34, RoundingMode.HALF_EVEN);

  constructor(
    readonly precision: int,
    readonly roundingMode: RoundingMode = RoundingMode.HALF_UP,
  ) {}
}
