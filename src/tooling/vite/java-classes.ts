import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { isUnit } from '../../analysis/index.js';
import type { CompiledUnit } from '../../compile.js';
import { reachedPieces } from '../../link/index.js';
import type { Program } from '../../link/program.js';
import { isFile } from '../../project/project.js';
import { SCRIPT_FILE } from '../../project/script-modules.js';

/** A Java class holds only the members that are reached, so it goes out of date when other files reach more. */
export class JavaClasses {
  readonly #compiled = new Map<string, { keys: Set<string>; hasErrors: boolean }>();

  constructor(private readonly program: () => Program) {}

  note(file: string, { pieces, diagnostics }: CompiledUnit): void {
    const hasErrors = diagnostics.some(({ severity }) => severity === 'error');
    this.#compiled.set(file, { keys: new Set([...pieces.keys()].map(({ key }) => key)), hasErrors });
  }

  /** A class that merely has more than is needed stays, since a new one would lose its view models' state. */
  async #outdated(): Promise<string[]> {
    const program = this.program();
    const outdated: string[] = [];
    for (const [file, { keys, hasErrors }] of this.#compiled) {
      const pieces = isFile(file)
        ? await reachedPieces(program, file, await program.sources.outline(file))
        : new Map();
      const hasGrown = [...pieces.keys()].some(({ key }) => !keys.has(key));
      if (hasGrown || (hasErrors && pieces.size !== keys.size)) outdated.push(file);
    }
    return outdated;
  }

  get plugin(): Plugin {
    const { program } = this;
    const outdated = (): Promise<string[]> => this.#outdated();
    return {
      name: 'zulc:java-classes',
      enforce: 'pre',

      // The compiler cannot tell what an entry, or a component of another framework, uses of a class.
      resolveId: {
        filter: { id: /\.java$/ },
        async handler(id, importer, options) {
          const from = importer && isFile(importer) ? resolve(importer) : undefined;
          const { project } = program();
          const isRead = from && (isUnit(project, from) || (SCRIPT_FILE.test(from) && project.allows(from)));
          // A browser's request for a module has no importer of its own.
          if (isRead || (this.environment.mode === 'dev' && (!from || from.endsWith('index.html'))))
            return null;
          const resolved = await this.resolve(id, importer, options);
          if (resolved && isFile(resolved.id)) program().expose(resolve(resolved.id));
          return resolved;
        },
      },

      async hotUpdate({ modules }) {
        const { moduleGraph } = this.environment;
        const others = (await outdated()).flatMap(
          (file) => moduleGraph.getModuleById(normalizePath(file)) ?? [],
        );
        return others.length ? [...new Set([...modules, ...others])] : undefined;
      },

      async buildEnd(error) {
        const [file] = error || this.environment.mode === 'dev' ? [] : await outdated();
        if (file)
          this.error(
            `${file} was compiled before all its users were known. Import it from a .ts file, by a relative path.`,
          );
      },
    };
  }
}
