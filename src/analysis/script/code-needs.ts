// What code in any language may ask for at run time: pages, labels, icons, settings and members.
import type { JavaMentions } from '../../java/reach/sources.js';
import { ways } from '../../java/reach/ways.js';
import type { Mentions, Use } from '../../project/mentions.js';
import { noteBean, noteBeansIn } from '../beans.js';
import type { Needs } from '../needs.js';
import type { UnitContext } from '../unit.js';
import { noteInlinePage } from './inline-pages.js';
import { noteKnownScript } from './known-scripts.js';
import { noteNamedPage, notePageUse } from './pages.js';
import { noteSettings } from './settings.js';

/** A `script` is a zscript or a handler in TypeScript, and a `module` a file of TypeScript. */
export type CodeKind = 'script' | 'module' | 'java-script' | 'java-class';

/** Classes that go through all the properties of a bean. */
const REFLECTING =
  /^(?:Gson|GsonBuilder|ObjectMapper|BeanUtils|PropertyUtils|\w*ToStringBuilder|Fields|JSON\w*)$/;

function isComputed({ args }: Use): boolean {
  return !!args[0]?.texts().some((parts) => parts.includes(null));
}

/** Notes the members that code may reach by names which only the running page has. */
export function noteReach(needs: Needs, { names, texts, uses }: Mentions, looksNamesUp: boolean): void {
  for (const name of names) {
    if (looksNamesUp) needs.noteName(name);
    if (REFLECTING.test(name)) needs.reaches.add(ways.anyProperty);
  }
  for (const text of texts) {
    needs.noteText(text);
    for (const part of text.parts) if (part) needs.noteWords(part);
  }
  for (const use of uses) {
    needs.noteValue(use.name, () => use.args[0]?.texts() ?? []);
    if (/^(?:postC|sendC|c)ommand$/.test(use.name) && isComputed(use)) needs.reaches.add(ways.anyCommand);
    if (/^(?:FieldComparator|setSort)$/.test(use.name) && isComputed(use))
      needs.reaches.add(ways.anyProperty);
  }
}

/** The events in `@Listen('onOK = window')` get their features with the page, and not a request later. */
function noteListenedEvents(needs: Needs, texts: Mentions['texts']): void {
  for (const { parts } of texts)
    for (const [event] of parts.join('').matchAll(/\bon[A-Z]\w*(?=\s*=)/g)) needs.triggers.add(event);
}

export async function noteCode(unit: UnitContext, mentions: Mentions, kind: CodeKind): Promise<void> {
  const { needs } = unit;
  const { names, texts, uses } = mentions;
  noteReach(needs, mentions, kind !== 'java-class');
  if (names.has('Labels') || (kind.endsWith('script') && names.has('labels'))) needs.parts.add('labels');
  if (['Themes', 'ThemeFns', 'Preferences'].some((name) => names.has(name))) needs.parts.add('look');
  if (names.has('Listen')) noteListenedEvents(needs, texts);
  for (const text of texts) noteNamedPage(unit, text);
  for (const use of uses) {
    noteKnownScript(unit, use, uses);
    await notePageUse(unit, use, kind);
    await noteInlinePage(unit, use, kind);
  }
  await noteSettings(unit, mentions);
  await noteBeansIn(unit, mentions, kind === 'java-class');
}

export async function noteJavaCode(unit: UnitContext, mentions: JavaMentions, kind: CodeKind): Promise<void> {
  for (const [file, { location }] of mentions.classes) unit.needs.noteModule(file, location);
  for (const way of mentions.reaches) unit.needs.reaches.add(way);
  for (const request of mentions.beans)
    await noteBean(unit, request, unit.sources.filesWith(/DelegatingVariableResolver/).length > 0);
  await noteCode(unit, mentions, kind);
}
