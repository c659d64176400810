import { basename } from 'node:path';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import type { JavaHost } from '../host.js';
import type { JavaClass } from '../model/java-class.js';
import { withNested } from '../services/search.js';
import { Project } from '../model/project.js';
import { Unit } from '../model/unit.js';
import { type Bean, beansIn } from '../services/beans.js';
import { asJava } from '../syntax/beanshell.js';
import { CLASS_DECLARATIONS } from '../syntax/node.js';
import { loadParser } from '../syntax/parse.js';
import { type JavaMentions, mentionsOf } from './mentions.js';
import { outlineOf, type Piece } from './outline.js';

export type { JavaMentions, Piece };

/** Reads what Java names, without translating it. */
export class JavaSources {
  private constructor(private readonly project: Project) {}

  static async open(host: JavaHost): Promise<JavaSources> {
    return new JavaSources(new Project(host, await loadParser()));
  }

  /** The classes of a file. One that is not valid Java has none, and its translation says why. */
  outline(file: SourceFile): Piece[] {
    const main = basename(file.path, '.java');
    return [...this.project.unitOf(file).classes.values()].map((one) => outlineOf(one, one.name === main));
  }

  /** The classes of a file, the nested ones included. */
  classesIn(file: SourceFile): JavaClass[] {
    return [...this.project.unitOf(file).classes.values()].flatMap(withNested);
  }

  get beans(): readonly Bean[] {
    return beansIn(this.project);
  }

  /** The names of the classes that a script declares. */
  classesOf(code: Snippet): string[] {
    const { root } = this.project.parse(asJava(code));
    return root.ofType(...CLASS_DECLARATIONS).flatMap((node) => node.find('name')?.text ?? []);
  }

  /** What each valid script of a page names. They share their imports. */
  scriptMentions(scripts: readonly Snippet[], imports: readonly string[]): JavaMentions[] {
    const unit = new Unit(this.project, undefined);
    for (const name of imports) unit.addImport(name);
    const roots = scripts
      .map((code) => this.project.parse(asJava(code)))
      .flatMap(({ root, problem }) => (problem ? [] : [root]));
    for (const root of roots) unit.add(root);
    return roots.map((root) =>
      mentionsOf(
        root.children.filter(({ type }) => type !== 'import_declaration'),
        unit.types,
      ),
    );
  }
}
