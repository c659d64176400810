/** Properties that older ZKs had, or that only tuned the server, by `tag.name` or by name alone. Each has advice. */
const RETIRED = new Map<string, string>([
  ['stubonly', 'No server keeps the component.'],
  ['widgetClass', 'Extend the component class, and name that in use="…".'],
  ['fixedLayout', 'Use sizedByContent="true" for the opposite.'],
  ['preloadSize', 'Only the rows in view are built.'],
  ['defaultActionOnShow', 'Use action="show: …".'],
  ['include.localized', 'Labels follow the visitor in every page.'],
  ['script.packages', "ZK's client packages are not here."],
  ['style.dynamic', 'A style can always change.'],
  ['calendar.compact', 'The calendar has one size.'],
  ['datebox.compact', 'The calendar has one size.'],
  ['label.hyphen', 'Use the CSS property hyphens.'],
]);

/** Names of ZK that stand for another property. */
export const SYNONYMS = new Map([
  ['class', 'sclass'],
  ['src', 'image'],
  ['zIndex', 'zindex'],
  ['ZIndex', 'zindex'],
]);

export function retiredAdvice(tag: string, name: string): string | undefined {
  return RETIRED.get(`${tag}.${name}`) ?? RETIRED.get(name);
}
