import { Init, Labels, SimpleCategoryModel } from 'zulc/runtime';
import { revenueByRegion } from './back-end.js';

export class Revenue {
  readonly byRegion = new SimpleCategoryModel();

  @Init async load(): Promise<void> {
    for (const [region, sum] of await revenueByRegion())
      this.byRegion.setValue(
        Labels.getRequiredLabel('revenue'),
        Labels.getRequiredLabel(`regions.${region}`),
        sum,
      );
  }
}
