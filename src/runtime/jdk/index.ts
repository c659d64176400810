/** What translated Java calls, and what gives Java's methods their meaning in EL. */

import './session/provide-revivers.js';

export { array, at, newArray, store } from './language/arrays.js';
export * from './language/bindings.js';
export * from './language/classes.js';
export * from './language/coercion.js';
export { hashOf, identityHash, same } from './language/equality.js';
export * from './language/exceptions.js';
export { callFunction, invoke, readField, writeField } from './language/invoke.js';
export * from './language/enum.js';
export * from './language/inherit.js';
export * from './language/kinds.js';
export * from './language/loose.js';
export * from './language/print.js';
export { variadic } from './lang/format.js';
export * from './language/numbers.js';
export * from './language/script.js';
export type { Dynamic } from './language/types.js';
export * from './methods/index.js';

export * as Boolean from './lang/boolean.js';
export * as Byte from './lang/byte.js';
export * as Character from './lang/character.js';
export { classFor, declaringClass, JavaClass } from './lang/class.js';
export * as Double from './lang/double.js';
export * as Float from './lang/float.js';
export * as Integer from './lang/integer.js';
export * as Long from './lang/long.js';
export * as Math from './lang/math.js';
export * as Short from './lang/short.js';
export * as String from './lang/string.js';
export * from './lang/string-builder.js';
export * as System from './lang/system.js';

export * as Arrays from './util/arrays.js';
export * as Collections from './util/collections.js';
export * as Collectors from './util/collectors.js';
export type { Collector } from './util/collectors.js';
export * as Comparator from './util/comparator.js';
export * from './util/entry.js';
export * from './util/factories.js';
export * from './util/list-iterator.js';
export * from './util/lists.js';
export * from './util/maps.js';
export * as Objects from './util/objects.js';
export * from './util/optional.js';
export * from './util/sets.js';
export * from './util/stream.js';
export * from './util/atomic.js';
export * from './util/calendar.js';
export * from './util/locale.js';
export * from './util/logger.js';
export * from './util/pattern.js';
export * from './util/random.js';

export * from './util/time-zone.js';

export * from './math/big-decimal.js';
export * from './math/rounding.js';

export * from './math/big-integer.js';
export * from './io/readers.js';
export * from './io/scanner.js';
export * from './io/streams.js';
export * from './io/writers.js';
export * from './time/week-fields.js';
export * from './util/bit-set.js';
export * from './util/number-streams.js';
export * from './util/priority-queue.js';
export * from './util/property-change.js';
export * from './util/resource-bundle.js';
export * from './util/statistics.js';
export * from './time/sql-dates.js';
export * from './text/decimal-format.js';
export * from './text/date-format.js';
export { Base64, Charset, StandardCharsets, URLDecoder, URLEncoder } from './text/encodings.js';
export * from './text/message-format.js';
export * from './text/font.js';
export * from './text/tokens.js';
export * as NumberFormat from './text/number-format.js';

export * from './time/classes.js';
export * from './time/formatter.js';
export * from './util/abstract-list.js';

export * from './zk/utilities.js';
export * from './zk/xhtml.js';

export * from './commons/checks.js';
export * as StringUtils from './commons/string-utils.js';
export * as SpringStrings from './commons/spring-strings.js';
export * from './commons/beans.js';
export * from './commons/joda-time.js';
export * from './commons/json-mappers.js';
export * as json from './commons/json-types.js';
export * from './commons/values.js';
export * from './zk/json.js';
export { orNull } from './zk/null-texts.js';
export { callZk } from './zk/zk-methods.js';
export { callZkForObject } from './zk/zk-values.js';

export { inject } from '../zk/beans.js';
export * from './services/exceptions.js';
export * as wire from './services/wire.js';
export { answered } from './waiting/callbacks.js';
export { inTurn } from './waiting/in-turn.js';
export {
  enableWaiting,
  finishing,
  notPromised,
  start,
  started,
  untilFinished,
  waits,
} from './waiting/waits.js';
export * from './web/application-context.js';
export * from './web/security.js';
export * from './web/servlet.js';
