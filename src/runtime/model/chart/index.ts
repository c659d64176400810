export { SimpleCategoryModel, type CategoryModel } from './category-model.js';
export { AbstractChartModel, type ChartDataListener, type ChartModel } from './chart-model.js';
export { DialModel, DialModelRange, DialModelScale } from './dial-model.js';
export { GanttModel, GanttTask } from './gantt-model.js';
export { SimpleHiLoModel, type HiLoModel } from './hi-lo-model.js';
export {
  SimplePieModel,
  SimpleSingleValueCategoryModel,
  type PieModel,
  type SingleValueCategoryModel,
} from './pie-model.js';
export { WaferMapModel } from './wafer-map-model.js';
export { SimpleXYModel, SimpleXYZModel, type XYModel, type XYZModel } from './xy-model.js';
