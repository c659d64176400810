import { readFileSync } from 'node:fs';
import { Reporter, type Diagnostic } from '../diagnostics/reporter.js';
import type { JavaSources, Piece } from '../java/reach/sources.js';
import type { Mentions } from '../project/mentions.js';
import type { Project } from '../project/project.js';
import { readModule } from '../project/script-modules.js';
import { walk } from '../project/walk.js';
import { readingHost } from './script/java-host.js';
import { scriptMentions } from './script/mentions.js';

/** A class with all the pieces within it. */
export function piecesIn(piece: Piece): Piece[] {
  return [piece, ...piece.members.flatMap(piecesIn)];
}

/** The code of a project, read once for all the files that ask about it. A change to a class needs a new one. */
export class Sources {
  /** Set once `openJava` has answered. */
  java: JavaSources | undefined;
  readonly #outlines = new Map<string, Piece[]>();
  readonly #remembered = new Map<string, unknown>();
  #texts: Map<string, string> | undefined;

  /** `whyServerOnly` tells what keeps a Java class on the server, which only translating it can. */
  constructor(
    readonly project: Project,
    readonly whyServerOnly: (path: string) => Promise<Diagnostic | undefined> = async () => undefined,
  ) {}

  remember<Value>(key: string, compute: () => Value): Value {
    if (!this.#remembered.has(key)) this.#remembered.set(key, compute());
    return this.#remembered.get(key) as Value;
  }

  /** Whether the project may define Spring beans in Java. */
  get hasBeans(): boolean {
    const { project } = this;
    return this.remember('has beans', () =>
      project.sourceRoots.some((folder) => walk(folder, /\.java$/).length),
    );
  }

  /** The Java parser is loaded only for projects that have Java. */
  async openJava(): Promise<JavaSources> {
    const { JavaSources } = await import('../java/reach/sources.js');
    const opened = this.java ?? (await JavaSources.open(readingHost(this, new Reporter(), new Set())));
    return (this.java ??= opened);
  }

  /** The classes of a `.java` file. */
  async outline(path: string): Promise<Piece[]> {
    const java = await this.openJava();
    if (!this.#outlines.has(path)) this.#outlines.set(path, java.outline(this.project.read(path)));
    return this.#outlines.get(path)!;
  }

  /**
   * The pages, scripts and classes that have a word anywhere in their text. This only spares parsing the others:
   * what the word means is for their syntax trees to say.
   */
  filesWith(word: RegExp): string[] {
    this.#texts ??= new Map(
      this.project.sourceRoots
        .flatMap((folder) => walk(folder, /\.(?:zul|zhtml|zs|ts|java)$/))
        .filter((file) => !/[\\/]src[\\/]test[\\/]/.test(file.slice(this.project.root.length)))
        .map((file) => [file, readFileSync(file, 'utf8')]),
    );
    const texts = this.#texts;
    return this.remember(`files ${word}`, () =>
      [...texts].flatMap(([file, text]) => (word.test(text) ? file : [])),
    );
  }

  /** All that a Java or TypeScript file names, whether or not anything reaches it. */
  async mentionsIn(file: string): Promise<Mentions[]> {
    if (file.endsWith('.ts')) return [scriptMentions(readModule(file), new Set())];
    if (!file.endsWith('.java')) return [];
    return (await this.outline(file)).flatMap(piecesIn).map((piece) => piece.mentions());
  }

  /** The calls in the files that have the name `method`, among which are its callers and its own body. */
  async usesAround(method: string): Promise<Mentions['uses']> {
    const files = this.filesWith(new RegExp(`(?<![\\w$])${method.replaceAll('$', '\\$')}\\b`));
    const mentions = await Promise.all(files.map((file) => this.mentionsIn(file)));
    return mentions.flat().flatMap(({ uses }) => uses);
  }
}
