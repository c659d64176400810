import { basename } from 'node:path';
import type { Snippet } from '../diagnostics/snippet.js';
import type { Location } from '../diagnostics/source-file.js';
import { findClass } from '../project/classes.js';
import { importClass } from './classes.js';
import { noteClientFile } from './script/client-needs.js';
import { isReadByRuntime } from './script/settings.js';
import type { Expression } from './tree/expressions.js';
import type { Content } from './tree/units.js';
import type { UnitContext } from './unit.js';

/** Makes a page depend on `zk.xml` and the add-ons, and import their module if they make pages do anything. */
export function noteConfiguration(unit: UnitContext, location: Location): void {
  const { files, diagnostics, properties, listeners, themeUris, themeClasses, scripts } =
    unit.project.configuration;
  for (const path of files) unit.dependencies.add(path);
  unit.reporter.diagnostics.push(...diagnostics);
  const hasSettings = [...properties.keys()].some(isReadByRuntime);
  if (hasSettings || [listeners, themeUris, themeClasses, scripts].some((list) => list.length))
    unit.needs.noteEffect(files[0], location);
}

/** Listeners with these methods take part in building every page, so one that cannot run is an error. */
const BUILDS_PAGES = /\.(?:doInit|doAfterCompose)\(\)$/;
/** What ZK tells of requests, sessions and threads, which a page has none of. */
const SERVER_LISTENERS =
  /^(?:(?:Execution|Desktop|Session)(?:Init|Cleanup)|WebAppCleanup|EventThread\w+|(?:Request|URI|Event)Interceptor|\w*Monitor|PerformanceMeter|UiLifeCycle|AuService|Serializable)$/;

/** Why a class of `zk.xml` is left out, if it is. */
async function objectionTo(
  { project, sources }: UnitContext,
  name: string,
  isListener: boolean,
): Promise<string | undefined> {
  const path = findClass(project, name)?.path;
  if (!path?.endsWith('.java')) return path ? undefined : 'which is not in the project,';
  const [outline] = (await sources.outline(path)).filter(({ key }) => key === name);
  const keys = outline?.members.map(({ key }) => key) ?? [];
  const [owner] = sources.java!.classesIn(project.read(path));
  const kinds = owner?.parents.map(({ qualified }) => qualified.replace(/.*[.#]/, '')) ?? [];
  if (keys.some((key) => BUILDS_PAGES.test(key))) return undefined;
  const isForServer = kinds.length > 0 && kinds.every((kind) => SERVER_LISTENERS.test(kind));
  if (isListener && isForServer) return `which is a ${kinds[0]},`;
  const obstacle = await sources.whyServerOnly(path);
  return (
    obstacle &&
    `which cannot run here (${basename(obstacle.file)}:${obstacle.line}: ${obstacle.message.split('. ')[0]}),`
  );
}

async function configuredClass(
  unit: UnitContext,
  name: Snippet,
  title: 'listener' | 'class',
): Promise<Expression[]> {
  const objection = await unit.sources.remember(`objection ${name.text}`, () =>
    objectionTo(unit, name.text, title === 'listener'),
  );
  if (!objection) return [importClass(unit, name.text, name.at())!];
  unit.reporter.report('server-only', name.at(), {
    what: `The ${title} ${name.text}, ${objection}`,
    advice: 'It is left out.',
  });
  return [];
}

/** `zk.xml` and the add-ons, as a module that every page imports. */
export async function analyseConfiguration(unit: UnitContext): Promise<Content> {
  const { project, needs } = unit;
  const { properties, listeners, themeUris, disabledThemeUris, themeClasses, scripts, files } =
    project.configuration;
  const location = project.read(unit.path).at(0);
  for (const path of files) unit.dependencies.add(path);
  for (const uri of scripts) noteClientFile(unit, uri, project.locate('/index.zul', ''));
  for (const name of [...properties.keys()].filter(isReadByRuntime)) needs.settings.set(name, location);
  const runnable: Expression[] = [];
  const themeParts: [string, Expression][] = [];
  for (const name of listeners) runnable.push(...(await configuredClass(unit, name, 'listener')));
  for (const [part, name] of themeClasses)
    for (const type of await configuredClass(unit, name, 'class')) themeParts.push([part, type]);
  return {
    kind: 'configuration',
    styles: themeUris.filter((uri) => !disabledThemeUris.includes(uri)),
    scripts,
    restoresLook:
      themeClasses.length > 0 || [...needs.settings.keys()].some((name) => name.includes('.preferred')),
    listeners: runnable,
    themeParts,
  };
}
