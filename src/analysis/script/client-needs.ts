// The parts of ZK's client engine ship only with browser script that names them.
import { isFile } from '../../project/project.js';
import { readModule, type ParsedScript } from '../../project/script-modules.js';
import type { RuntimePart } from '../needs.js';
import type { UnitContext } from '../unit.js';
import { dottedPathsIn, type DottedPath } from './client-paths.js';
import { noteReach } from './code-needs.js';
import { scriptMentions } from './mentions.js';

/** Addresses of libraries that expect the jQuery which ZK gives every page. */
const JQUERY_PLUGIN = /jquery[.-](?!min\b|slim\b|js\b|\d)|bootstrap|select2|datatables|toastr|slick/i;
/** Larger files are libraries, which know nothing of the page's view models. */
const LARGEST_OWN_SCRIPT = 100_000;

function partsFor({ names, call }: DottedPath): RuntimePart[] {
  const [name, member] = names;
  const isUsed = !!member || !!call;
  const parts: [RuntimePart, boolean][] = [
    ['jquery', name === 'jq' || names.includes('jQuery') || (name === '$' && isUsed)],
    [
      'widget-classes',
      /^zul\.[a-z.]*[A-Z]|^zk\.(?:Widget\.prototype|override|augment)\b/.test(names.join('.')),
    ],
    ['client-utilities', name === 'zUtl' || name === 'zWatch'],
    ['client-binder', name === 'zkbind'],
    ['script-api', isUsed && (name === 'zk' || name === 'jq' || name === 'zkbind')],
  ];
  return parts.flatMap(([part, isNeeded]) => (isNeeded ? part : []));
}

const partsByScript = new WeakMap<ParsedScript, ReadonlySet<RuntimePart>>();

export function noteClientScript({ needs }: UnitContext, script: ParsedScript): void {
  if (!partsByScript.has(script)) partsByScript.set(script, new Set(dottedPathsIn(script).flatMap(partsFor)));
  needs.parts.add('client-engine');
  for (const part of partsByScript.get(script)!) needs.parts.add(part);
  if (script.code.text.length > LARGEST_OWN_SCRIPT && !needs.parts.has('client-binder')) return;
  const mentions = scriptMentions(script, new Set());
  if (mentions.names.has('$binder')) needs.parts.add('client-binder');
  noteReach(needs, mentions, false);
}

/** The same for a script's file. One that is not in the project is judged by its address. */
export function noteClientFile(unit: UnitContext, uri: string, from: string): void {
  const { project, needs } = unit;
  const file = project.locate(uri, from);
  needs.parts.add('client-engine');
  if (isFile(file) && project.allows(file)) {
    unit.dependencies.add(file);
    noteClientScript(unit, readModule(file));
  } else if (JQUERY_PLUGIN.test(uri)) needs.parts.add('jquery');
}
