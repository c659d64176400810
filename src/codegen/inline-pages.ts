import { parseXml } from '../parser/parse.js';
import { SourceFile, type Location } from '../diagnostics/source-file.js';
import type { Module } from './module.js';
import { pageExpression } from './page.js';

/** Markup inside a string of a script. All of it counts as being at that string. */
class EmbeddedFile extends SourceFile {
  constructor(
    text: string,
    private readonly host: Location,
  ) {
    super(host.file.path, text);
  }

  override at(): Location {
    return this.host;
  }
}

/** The pages that a module's scripts give to `createComponentsDirectly`. */
export class InlinePages {
  readonly #waiting: [name: string, file: SourceFile][] = [];

  constructor(private readonly module: Module) {}

  /** Gives the name that the page will have. */
  add(markup: string, location: Location): string {
    const name = this.module.topLevelName('inlinePage');
    this.#waiting.push([name, new EmbeddedFile(markup, location)]);
    return name;
  }

  async compile(): Promise<void> {
    const { module } = this;
    for (let next; (next = this.#waiting.shift());) {
      const [name, file] = next;
      const document = parseXml(file, module.reporter);
      const path = `${module.project.webPath(module.path)}#${name}`;
      module.hoist(
        `const ${name} = ${document ? await pageExpression(module, document, path, this) : 'null'};`,
      );
    }
  }
}
