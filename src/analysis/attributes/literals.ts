import { nearest } from '../../diagnostics/nearest.js';
import type { Attribute } from '../../parser/tree.js';
import type { PropertyEntry } from '../../project/catalogue.js';
import type { PageContext } from '../context.js';
import { TAKES_ANY_WORD } from './retired.js';

/** The value of a literal for a flag, a number or a choice. Undefined after a mistake. */
export function convertLiteral(
  page: PageContext,
  property: PropertyEntry,
  { name, value }: Attribute,
): string | number | boolean | null | undefined {
  const text = value.text.trim();
  const refuse = (expected: string, suggestion?: string): undefined =>
    void page.reporter.report('bad-literal', value.at(), { name, value: value.text, expected, suggestion });
  if (property.kind === 'flag') {
    if (text === name || /^(?:yes|no|on|off|0|1|none)$/i.test(text)) {
      page.reporter.report('not-a-flag', value.at(), { name, value: text });
      return false;
    }
    return /^(?:true|false|)$/i.test(text)
      ? /true/i.test(text)
      : refuse('it must be true or false', nearest(text, ['true', 'false'], 2));
  }
  // An input for a number is empty, not 0.
  if (!text && property.initial === undefined) return null;
  if (property.kind === 'integer')
    return /^[+-]?\d*$/.test(text) && Number.isFinite(+text) ? +text : refuse('it must be a whole number');
  if (property.kind === 'number') return Number.isFinite(+text) ? +text : refuse('it must be a number');
  const choices = property.choices!;
  if (choices.includes(text) || !text) return text || choices[0];
  if (choices.includes(text.toLowerCase())) return text.toLowerCase();
  const suggestion = nearest(text, choices);
  if (TAKES_ANY_WORD.test(name) && !suggestion) {
    const advice = `Use one of ${choices.filter(Boolean).join(', ')}.`;
    return void page.reporter.report('no-effect', value.at(), { what: `${name}="${text}"`, advice });
  }
  if (name !== 'mold' || suggestion)
    return refuse(`it must be one of ${choices.filter(Boolean).join(', ')}`, suggestion);
  page.reporter.report('retired', value.at(), {
    what: `The mold "${text}"`,
    advice: 'The default mold is used.',
  });
  return undefined;
}
