// What the client of a service is made of.
export { bean, type Property } from './bean.js';
export { service } from './call.js';
export {
  any,
  bigInteger,
  boxedDouble,
  bytes,
  calendar,
  constants,
  date,
  decimal,
  double,
  flag,
  int,
  list,
  long,
  map,
  optional,
  set,
  sqlDate,
  sqlTime,
  temporal,
  text,
  timestamp,
  uuid,
  type Type,
} from './types.js';
