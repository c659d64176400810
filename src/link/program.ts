import { readFileSync } from 'node:fs';
import { analyse, isUnit } from '../analysis/index.js';
import type { Needs } from '../analysis/needs.js';
import { noteJavaCode } from '../analysis/script/code-needs.js';
import { Sources } from '../analysis/sources.js';
import type { CheckedUnit } from '../analysis/tree/units.js';
import { UnitContext } from '../analysis/unit.js';
import type { Piece } from '../java/reach/sources.js';
import { isFile, PAGE_FILE, type Project } from '../project/project.js';
import { SCRIPT_FILE } from '../project/script-modules.js';
import { Reach } from './reach.js';
import { whyServerOnly } from './server-only.js';

/** The entries of a project that are compiled together, and all that they reach. */
export class Program {
  sources: Sources;
  readonly #analysed = new Map<string, Pick<CheckedUnit, 'needs' | 'dependencies'>>();
  readonly #pieceNeeds = new WeakMap<Piece, Needs>();
  readonly #exposed = new Set<string>();
  #reach: Promise<Reach> | undefined;

  /** `entries` gives the pages and modules that are asked for. It is called only if the program has Java classes. */
  constructor(
    readonly project: Project,
    private readonly entries: () => readonly string[],
  ) {
    this.sources = this.#newSources();
  }

  #newSources(): Sources {
    return new Sources(this.project, (path) => {
      const trial = new Program(this.project, () => []);
      trial.sources = this.sources;
      return whyServerOnly(trial, path);
    });
  }

  /** What the entries reach. `file` is counted among it, since it is being compiled. */
  async reach(file: string): Promise<Reach> {
    const reach = await (this.#reach ??= this.#follow());
    await reach.add([file], this.#exposed.has(file));
    return reach;
  }

  async #follow(): Promise<Reach> {
    const reach = new Reach(this);
    await reach.add([...this.#exposed].filter(isFile), true);
    await reach.add(this.entries());
    return reach;
  }

  /** Keeps all of a Java class, because code that the compiler does not read imports it. */
  expose(file: string): void {
    this.#exposed.add(file);
  }

  /** Spares analysing a file again when the program is followed. */
  remember({ path, needs, dependencies }: CheckedUnit): void {
    this.#analysed.set(path, { needs, dependencies });
  }

  /** What a page, a script module or the configuration needs. Undefined for any other file. */
  async needsOf(file: string): Promise<Needs | undefined> {
    const isCode = isFile(file) && (SCRIPT_FILE.test(file) || isUnit(this.project, file));
    if (isCode && !this.#analysed.has(file))
      this.remember(await analyse(this.sources, file, readFileSync(file)));
    return this.#analysed.get(file)?.needs;
  }

  async needsOfPiece(file: string, piece: Piece): Promise<Needs> {
    if (!this.#pieceNeeds.has(piece)) {
      const unit = new UnitContext(this.sources, file);
      await noteJavaCode(unit, piece.mentions(), 'java-class');
      this.#pieceNeeds.set(piece, unit.needs);
    }
    return this.#pieceNeeds.get(piece)!;
  }

  /** Forgets what depends on a file that changed. Without one, forgets all, as when files come or go. */
  forget(changed?: string): void {
    this.#reach = undefined;
    if (!changed || !PAGE_FILE.test(changed)) {
      this.sources = this.#newSources();
      return this.#analysed.clear();
    }
    for (const [file, { dependencies }] of this.#analysed)
      if (file === changed || dependencies.has(changed)) this.#analysed.delete(file);
  }
}
