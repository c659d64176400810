import { libraryMethod } from '../library-index.js';
import { basename } from 'node:path';
import { nearest } from '../../diagnostics/nearest.js';
import type { JavaHost } from '../host.js';
import { serverNeed } from '../library/server-only.js';
import type { ClassInfo } from '../model/class-info.js';
import { LIBRARY } from '../model/modules.js';
import { type JavaType, REFUSED } from '../model/types.js';
import type { Unit } from '../model/unit.js';
import { memberKey } from '../reach/ways.js';
import { belongsOnServer } from '../services/detect.js';
import type { Node } from '../syntax/node.js';
import type { ScriptNames } from './script-names.js';
import { Level, looseValue, operand, type Value, value } from './value.js';

const TAKE_ANYTHING = /^(print|invoke|operate|identical|isA|each|callMethod|readField|as[A-Z]\w+)$/;

/** What the translation of one file or one script shares: imports, diagnostics and temporary variables. */
export class Output {
  readonly host: JavaHost;
  /** Whether the code is meant to be kept, and so names its types and has its comments. */
  readonly lasting: boolean;
  /** How many pieces of code have been refused. */
  gaps = 0;
  #prelude: string[] = [];
  #counter = 0;

  constructor(
    readonly unit: Unit,
    /** The tree being translated. */
    readonly root: Node,
    readonly script?: ScriptNames,
  ) {
    this.host = unit.project.host;
    this.lasting = this.host.importType !== undefined;
  }

  /** The code for an export of `zulc/runtime/java`. */
  library(name: string): string {
    return `${this.host.importName(LIBRARY, '*')}.${name}`;
  }

  /** Calls a function of `zulc/runtime/java`. */
  call(name: string, type: JavaType, ...args: (Value | string)[]): Value {
    const takesAnything = TAKE_ANYTHING.test(name) || libraryMethod(name) !== undefined;
    const codes = args.map((arg) =>
      typeof arg === 'string' ? arg : (takesAnything ? this.uncast(arg) : arg).code,
    );
    return value(`${this.library(name)}(${codes.join(', ')})`, type);
  }

  /** Undoes `loosen`, for a place that takes any value. */
  uncast(given: Value): Value {
    const cast = given.loose && given.level === Level.relation && / as [\w$]+\.Dynamic$/.exec(given.code);
    return cast ? { ...given, code: given.code.slice(0, cast.index), loose: false } : given;
  }

  /** Frees a value from TypeScript's idea of its type, where Java's differs. */
  loosen(given: Value): Value {
    if (given.loose) return given;
    const code = `${operand(given, Level.relation)} as ${this.library('Dynamic')}`;
    return { code, type: given.type, level: Level.relation, loose: true };
  }

  mark(node: Node): string {
    return this.host.mark(node.location);
  }

  comments(texts: readonly string[]): string[] {
    return this.lasting ? texts.map((text) => text.replace(/\n\s*\*/g, '\n *')) : [];
  }

  /** In code to keep: Java that could not be translated, as a comment for whoever ports it. */
  original(node: Node): string[] {
    const lines = node.text.split('\n');
    const margin = Math.min(...lines.slice(1).map((line) => (line.trim() ? line.search(/\S/) : Infinity)));
    return [
      '// TODO: port this Java.',
      ...lines.map((line, at) => `// ${at > 0 ? line.slice(margin) : line}`.trimEnd()),
    ];
  }

  /** Whether a class is translated or, given `member`, its field `name` or its methods `name()`. */
  ships(owner: ClassInfo, member?: string): boolean {
    return !this.host.leavesOut?.(memberKey(owner.qualified, member));
  }

  freshName(stem: string): string {
    return `${stem}$${++this.#counter}`;
  }

  /** Puts a declaration before the statement that is being translated. */
  declareBefore(declaration: string): void {
    this.#prelude.push(declaration);
  }

  temporary(): string {
    const name = this.freshName('held');
    this.declareBefore(`let ${name}: ${this.library('Dynamic')};`);
    return name;
  }

  /** Runs `translate`, and gives the declarations that must come before its result. */
  collecting<Result>(translate: () => Result): [prelude: string[], result: Result] {
    const outer = this.#prelude;
    const prelude: string[] = (this.#prelude = []);
    const result = translate();
    this.#prelude = outer;
    return [prelude, result];
  }

  /** What stands for refused code: an empty value under `--preview`, and a gap that throws in code to keep. */
  get nothing(): Value {
    this.gaps++;
    if (this.lasting) return { ...this.call('notPorted', REFUSED), loose: true };
    return looseValue(`(null as ${this.library('Dynamic')})`, REFUSED);
  }

  get #advice(): string {
    const { path } = this.unit;
    if (!path) return 'Write this script in TypeScript.';
    const name = basename(path, '.java');
    const owner = this.unit.classes.get(name);
    const replace = `the class ${name} with a file ${name}.ts beside it.`;
    return owner && !this.host.services && !this.lasting && belongsOnServer(owner)
      ? `Keep ${name} on the server with --services, or replace ${replace}`
      : `Replace ${replace}`;
  }

  unsupported(node: Node, construct: string): Value {
    this.host.reporter.report('java-unsupported', node.location, { construct, advice: this.#advice });
    return this.nothing;
  }

  needsServer(node: Node, name: string, need: string): Value {
    this.host.reporter.report('java-needs-server', node.location, { name, need, advice: this.#advice });
    return this.nothing;
  }

  unavailable(node: Node, name: string): Value {
    const need = serverNeed(name);
    if (need) return this.needsServer(node, name, need);
    this.host.reporter.report('java-unknown-class', node.location, { name, advice: this.#advice });
    return this.nothing;
  }

  unknownMember(node: Node, owner: string, member: string, known: readonly string[] = []): Value {
    const suggestion = nearest(
      node.text,
      known.filter((name) => name !== node.text),
    );
    const advice = suggestion ? 'Check its spelling.' : this.#advice;
    this.host.reporter.report('java-unknown-member', node.location, { owner, member, advice, suggestion });
    return this.nothing;
  }

  /** A class that the project has in TypeScript lacks a method, so that file is the one to mend. */
  lackingMethod(node: Node, owner: string, file: string, known: readonly string[]): Value {
    const member = `method ${node.text}()`;
    const advice = `Add ${node.text}() to ${basename(file)}.`;
    const suggestion = nearest(node.text, known);
    this.host.reporter.report('java-unknown-member', node.location, { owner, member, advice, suggestion });
    return this.nothing;
  }

  /** Refuses code whose meaning depends on a type that could not be inferred. In a script, values decide. */
  refusesUninferred(node: Node, what: string, ...types: JavaType[]): boolean {
    if (this.script || !types.some((type) => type.isUninferred)) return false;
    this.host.reporter.report('java-uninferred-type', node.location, { what });
    return true;
  }

  unknownName(node: Node): Value {
    this.host.reporter.report('java-unknown-name', node.location, { name: node.text });
    return this.nothing;
  }
}
