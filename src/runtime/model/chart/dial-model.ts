import { AbstractChartModel } from './chart-model.js';

/** Makes plain fields tell the charts when they are assigned. */
function announce<Target extends object>(target: Target, model: AbstractChartModel): void {
  for (const [name, initial] of Object.entries(target)) {
    let value: unknown = initial;
    Object.defineProperty(target, name, {
      get: () => value,
      set(next: unknown) {
        value = next;
        model.fireEvent();
      },
    });
  }
}

/** A coloured stretch of a dial's scale. */
export class DialModelRange {
  constructor(
    public lowerBound: number,
    public upperBound: number,
    public rangeColor: string,
  ) {}
}

/** A scale with its needle. Angles are in degrees, anticlockwise from three o'clock. */
export class DialModelScale {
  value = 0;
  text = '';
  needleColor = '';
  tickColor = '';
  readonly #ranges: DialModelRange[] = [];
  readonly #model: DialModel;

  constructor(
    model: DialModel,
    public scaleLowerBound = 0,
    public scaleUpperBound = 100,
    public scaleStartAngle = -120,
    public scaleExtent = -300,
    public majorTickInterval = 10,
    public minorTickCount = 4,
  ) {
    this.#model = model;
    announce(this, model);
  }

  rangeSize(): number {
    return this.#ranges.length;
  }

  getRange(index: number): DialModelRange {
    return this.#ranges[index];
  }

  /** Ranges are drawn on the rim, whatever radii are given. */
  newRange(
    lower: number,
    upper: number,
    color: string,
    _innerRadius?: number,
    _outerRadius?: number,
  ): DialModelRange {
    const range = new DialModelRange(lower, upper, color);
    announce(range, this.#model);
    this.#ranges.push(range);
    this.#model.fireEvent();
    return range;
  }
}

/** The scales of a dial. */
export class DialModel extends AbstractChartModel {
  /** The colour of the rim. */
  frameFgColor = '';
  readonly #scales: DialModelScale[] = [];

  constructor() {
    super();
    announce(this, this);
  }

  size(): number {
    return this.#scales.length;
  }

  getScale(index: number): DialModelScale {
    return this.#scales[index];
  }

  newScale(
    lower?: number,
    upper?: number,
    startAngle?: number,
    extent?: number,
    majorTickInterval?: number,
    minorTickCount?: number,
  ): DialModelScale {
    const scale = new DialModelScale(
      this,
      lower,
      upper,
      startAngle,
      extent,
      majorTickInterval,
      minorTickCount,
    );
    this.#scales.push(scale);
    this.fireEvent();
    return scale;
  }

  getValue(index: number): number {
    return this.#scales[index].value;
  }

  setValue(index: number, value: number): void {
    this.#scales[index].value = value;
  }

  clear(): void {
    this.#scales.length = 0;
    this.fireEvent();
  }
}
