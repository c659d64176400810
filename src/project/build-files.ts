// What Maven's, Gradle's and Eclipse's files say about a module.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Reporter } from '../diagnostics/reporter.js';
import { decode } from '../parser/decode.js';
import { parseXml } from '../parser/parse.js';
import { childText, elementsOf, type Element } from '../parser/tree.js';
import { isFile } from './paths.js';

export interface BuildModule {
  readonly folder: string;
  readonly tool: 'Maven' | 'Gradle' | 'Eclipse' | undefined;
  /** The folders of the modules that it lists. */
  readonly modules: readonly string[];
  /** The source folders and the web root that it names, besides the conventional ones. */
  readonly sourceFolders: readonly string[];
  readonly webFolders: readonly string[];
  readonly encoding: string | undefined;
}

function xmlIn(path: string): Element | undefined {
  return isFile(path)
    ? parseXml(decode(path, readFileSync(path), new Reporter()), new Reporter())?.root
    : undefined;
}

function textIn(folder: string, ...names: string[]): string {
  return names
    .flatMap((name) => (isFile(join(folder, name)) ? readFileSync(join(folder, name), 'latin1') : []))
    .join('\n');
}

function below(parents: readonly Element[], ...path: string[]): Element[] {
  return path.reduce<Element[]>(
    (all, name) => all.flatMap((parent) => elementsOf(parent, name)),
    [...parents],
  );
}

function fromMaven(folder: string, pom: Element): BuildModule {
  const properties = below([pom], 'properties');
  const property = (name: string): string | undefined =>
    properties.map((each) => childText(each, name)?.text).find(Boolean);
  const texts = (elements: readonly Element[]): string[] =>
    elements
      .flatMap(({ children }) =>
        children.flatMap((child) => (child.kind === 'text' ? child.value.text.trim() : [])),
      )
      .map((text) =>
        text.replace(/\$\{([\w.]+)\}/g, (all, name: string) =>
          /^(?:project\.)?basedir$/.test(name) ? '.' : (property(name) ?? all),
        ),
      )
      .filter((text) => text && !text.includes('${'));
  const folders = (elements: readonly Element[]): string[] =>
    texts(elements).map((path) => resolve(folder, path));
  const settings = below([pom], 'build', 'plugins', 'plugin', 'configuration');
  return {
    folder,
    tool: 'Maven',
    modules: folders([
      ...below([pom], 'modules', 'module'),
      ...below([pom], 'profiles', 'profile', 'modules', 'module'),
    ]),
    sourceFolders: folders([
      ...below([pom], 'build', 'sourceDirectory'),
      ...below([pom], 'build', 'resources', 'resource', 'directory'),
    ]),
    webFolders: folders(below(settings, 'warSourceDirectory')),
    encoding: property('project.build.sourceEncoding') ?? texts(below(settings, 'encoding'))[0],
  };
}

/** Gradle's files are programs, so only their usual literal forms are understood. */
function fromGradle(folder: string, script: string): BuildModule {
  const code = script.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  const literals = (after: RegExp): string[] =>
    [
      ...code.matchAll(
        new RegExp(
          `${after.source}[\\s=(\\[]*(?:(?:file|listOf|setOf)\\()?((?:\\s*['"][^'"\\n]*['"]\\s*,?)+)`,
          'g',
        ),
      ),
    ].flatMap(([, list]) => [...list.matchAll(/['"]([^'"]*)['"]/g)].map(([, text]) => text));
  return {
    folder,
    tool: 'Gradle',
    modules: literals(/(?:^|\n)\s*include/).map((name) => join(folder, ...name.split(':'))),
    sourceFolders: literals(/srcDirs?/)
      .filter((path) => !path.includes('test'))
      .map((path) => resolve(folder, path)),
    webFolders: literals(/webAppDir(?:Name|ectory)?/).map((path) => resolve(folder, path)),
    encoding: literals(/\bencoding/)[0],
  };
}

export function readBuildModule(folder: string): BuildModule {
  const pom = xmlIn(join(folder, 'pom.xml'));
  if (pom) return fromMaven(folder, pom);
  const script = textIn(folder, 'settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts');
  if (script) return fromGradle(folder, script);
  const classPath = xmlIn(join(folder, '.classpath'));
  const valueOf = ({ attributes }: Element, name: string): string | undefined =>
    attributes.find((each) => each.name === name)?.value.text;
  const sources = below(classPath ? [classPath] : [], 'classpathentry').filter(
    (entry) => valueOf(entry, 'kind') === 'src',
  );
  return {
    folder,
    tool: classPath && 'Eclipse',
    modules: [],
    sourceFolders: sources
      .flatMap((entry) => valueOf(entry, 'path') ?? [])
      .filter((path) => !/^\/|test/.test(path))
      .map((path) => join(folder, path)),
    webFolders: [],
    encoding: /^encoding\/<project>=(\S+)/m.exec(
      textIn(folder, '.settings/org.eclipse.core.resources.prefs'),
    )?.[1],
  };
}
