import type { Component } from '../core/component.js';
import { toText } from '../core/convert.js';
import { DecimalFormat } from '../format/decimal-format.js';
import { SimpleDateFormat } from '../format/simple-date-format.js';
import type { BindContext } from './context.js';
import type { Converter } from './converter-and-validator-calls.js';

interface Format<Value> {
  format(value: Value): string;
  parse(text: string): Value;
}

function formatting<Value>(
  type: new (pattern?: string, locale?: string) => Format<Value>,
): Converter<string | null, Value | null> {
  const formats = new Map<string, Format<Value>>();
  const formatFor = (context: BindContext): Format<Value> => {
    const [pattern, locale] = ['format', 'locale'].map((name) => toText(context.getConverterArg(name)));
    const key = `${locale} ${pattern}`;
    if (!formats.has(key)) formats.set(key, new type(pattern || undefined, locale));
    return formats.get(key)!;
  };
  return {
    coerceToUi: (value, _: Component, context) => (value == null ? null : formatFor(context).format(value)),
    coerceToBean: (text, _: Component, context) => (text ? formatFor(context).parse(text) : null),
  };
}

export const formattedNumber = /* @__PURE__ */ formatting<number>(DecimalFormat);
export const formattedDate = /* @__PURE__ */ formatting<Date>(SimpleDateFormat);
