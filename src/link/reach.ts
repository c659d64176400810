import type { Needs } from '../analysis/needs.js';
import { piecesIn } from '../analysis/sources.js';
import type { Piece } from '../java/reach/sources.js';
import { linkPages } from './pages.js';
import type { Program } from './program.js';

/** Why a piece of Java ships: the file that names it. Without one, it goes with its class or was asked for. */
export interface Reason {
  readonly namedIn?: string;
}

/**
 * The classes, methods and fields of Java that a program's entries reach. It goes by names, as ZK does at run time,
 * so it may keep more than is called and never less.
 */
export class Reach {
  readonly #files = new Set<string>();
  /** Each way that some code takes, with a file that takes it. */
  readonly #taken = new Map<string, string>();
  /** The pieces of reached classes that nothing has led to yet, by way. */
  readonly #waiting = new Map<string, [file: string, piece: Piece][]>();
  readonly #reasons = new Map<string, Reason>();
  readonly #tasks: (() => Promise<void>)[] = [];
  #running: Promise<void> = Promise.resolve();

  constructor(private readonly program: Program) {}

  /** Follows further entries. All of a Java class is reached if it `isExposed` to code that the compiler cannot read. */
  add(files: readonly string[], isExposed = false): Promise<void> {
    for (const file of files) {
      this.#reachFile(file);
      if (isExposed) this.#tasks.push(() => this.#expose(file));
    }
    const finish = async (): Promise<void> => {
      for (let task; (task = this.#tasks.shift());) await task();
    };
    return (this.#running = this.#running.then(finish, finish));
  }

  /** Undefined if the piece is left out. */
  reasonFor(file: string, { key }: Piece): Reason | undefined {
    return this.#reasons.get(`${file} ${key}`);
  }

  async #expose(file: string): Promise<void> {
    for (const piece of (await this.program.sources.outline(file)).flatMap(piecesIn))
      this.#reachPiece(file, piece, {});
  }

  #reachFile(file: string): void {
    if (this.#files.has(file)) return;
    this.#files.add(file);
    this.#tasks.push(async () => {
      if (!file.endsWith('.java')) return this.#follow(file, await this.program.needsOf(file));
      for (const piece of await this.program.sources.outline(file)) this.#offer(file, piece);
    });
  }

  #follow(file: string, needs: Needs | undefined): void {
    if (!needs) return;
    for (const module of needs.modules.keys()) this.#reachFile(module);
    for (const page of linkPages(this.program.project, file, needs)) this.#reachFile(page.file);
    for (const way of needs.reaches) {
      if (this.#taken.has(way)) continue;
      this.#taken.set(way, file);
      for (const waiting of this.#waiting.get(way) ?? []) this.#reachPiece(...waiting, { namedIn: file });
    }
  }

  /** Takes a piece whose class is reached. */
  #offer(file: string, piece: Piece): void {
    const taken = piece.ways?.find((way) => this.#taken.has(way));
    if (!piece.ways || taken)
      return this.#reachPiece(file, piece, taken ? { namedIn: this.#taken.get(taken)! } : {});
    for (const way of piece.ways) {
      if (!this.#waiting.has(way)) this.#waiting.set(way, []);
      this.#waiting.get(way)!.push([file, piece]);
    }
  }

  #reachPiece(file: string, piece: Piece, reason: Reason): void {
    if (this.reasonFor(file, piece)) return;
    this.#reasons.set(`${file} ${piece.key}`, reason);
    for (const member of piece.members) this.#offer(file, member);
    this.#tasks.push(async () => this.#follow(file, await this.program.needsOfPiece(file, piece)));
  }
}
