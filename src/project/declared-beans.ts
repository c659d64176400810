import { readFileSync } from 'node:fs';
import { Reporter } from '../diagnostics/reporter.js';
import { parseXml } from '../parser/parse.js';
import { elementsOf, type Element } from '../parser/tree.js';
import type { Project } from './project.js';
import { walk } from './walk.js';

/** A `<bean>` of Spring's XML. */
export interface DeclaredBean {
  readonly name: string;
  readonly className: string;
  readonly scope: 'singleton' | 'prototype' | 'session';
  /** Whether the XML gives it properties or arguments. */
  readonly isConfigured: boolean;
}

function beansIn(parent: Element): DeclaredBean[] {
  return elementsOf(parent).flatMap((element): DeclaredBean[] => {
    if (element.name === 'beans') return beansIn(element);
    const [id, names, className, scope] = ['id', 'name', 'class', 'scope'].map(
      (wanted) => element.attributes.find(({ name }) => name === wanted)?.value.text,
    );
    if (element.name !== 'bean' || !className) return [];
    const isConfigured = elementsOf(element).some(
      ({ name }) => name === 'property' || name === 'constructor-arg',
    );
    const lasting = scope === 'session' ? scope : !scope || scope === 'singleton' ? 'singleton' : 'prototype';
    const all = [id, ...(names?.split(/[\s,;]+/) ?? [])].filter((name) => name !== undefined);
    return (all.length ? all : [className]).map((name) => ({
      name,
      className,
      scope: lasting,
      isConfigured,
    }));
  });
}

/** The beans that the project's XML files define. */
export function declaredBeans(project: Project): DeclaredBean[] {
  const files = new Set(project.sourceRoots.flatMap((folder) => walk(folder, /\.xml$/)));
  return [...files]
    .filter((file) => readFileSync(file).includes('beans'))
    .flatMap((file) => parseXml(project.read(file), new Reporter())?.root ?? [])
    .flatMap((root) => (root.name === 'beans' ? beansIn(root) : []));
}
