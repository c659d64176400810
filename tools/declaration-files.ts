// Reads the package's `.d.ts` files, and follows a name to where it is declared.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync, type Comment, type Node, type Statement } from 'oxc-parser';

/** A name with the statements that declare it: several for overloads, or for a value and a type. */
export interface Declaration {
  readonly file: DeclarationFile;
  readonly name: string;
  readonly statements: readonly Statement[];
}

/** What a name stands for: a declaration, a whole module, or something of another package. */
export type Target = Declaration | DeclarationFile | undefined;

interface Link {
  readonly from: string;
  readonly name: string;
}

const WHOLE_MODULE = '*';
const files = new Map<string, DeclarationFile>();

const nameOf = (node: Node): string => ('name' in node ? node.name : Reflect.get(node, 'value')) as string;

/** The statement without its `export`. */
export function withoutExport(statement: Statement): Node {
  return ('declaration' in statement && statement.declaration) || statement;
}

function namesDeclaredBy(statement: Statement): string[] {
  const node = withoutExport(statement);
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => nameOf(id));
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

export class DeclarationFile {
  readonly text: string;
  readonly comments: readonly Comment[];
  /** The files that it imports only for what they add to others. */
  readonly effects: string[] = [];
  /** Its `declare module` statements. */
  readonly additions: Statement[] = [];
  readonly #declared = new Map<string, Statement[]>();
  readonly #imports = new Map<string, Link>();
  /** A link with an empty `from` leads to a name of this file. */
  readonly #exports = new Map<string, Link>();
  readonly #stars: string[] = [];

  static read(path: string): DeclarationFile {
    if (!files.has(path)) files.set(path, new DeclarationFile(path));
    return files.get(path)!;
  }

  private constructor(readonly path: string) {
    this.text = readFileSync(path, 'utf8');
    const { program, comments } = parseSync(path, this.text);
    this.comments = comments;
    for (const statement of program.body as Statement[]) this.#note(statement);
  }

  /** Another file of the package. Those in `vendor` are other people's. */
  imported(specifier: string): DeclarationFile | undefined {
    const path = join(dirname(this.path), specifier.replace(/\.js$/, '.d.ts'));
    const isOurs = specifier.startsWith('.') && !specifier.includes('/vendor/') && existsSync(path);
    return isOurs ? DeclarationFile.read(path) : undefined;
  }

  exportedNames(): string[] {
    const starred = this.#stars.flatMap((from) => this.imported(from)?.exportedNames() ?? []);
    return [...new Set([...this.#exports.keys(), ...starred])].sort();
  }

  exported(name: string): Target {
    const link = this.#exports.get(name);
    if (link) return this.#follow(link);
    return this.#stars.map((from) => this.imported(from)?.exported(name)).find(Boolean);
  }

  local(name: string): Target {
    const statements = this.#declared.get(name);
    if (statements) return { file: this, name, statements };
    const link = this.#imports.get(name);
    return link && this.#follow(link);
  }

  #follow({ from, name }: Link): Target {
    if (!from) return this.local(name);
    return name === WHOLE_MODULE ? this.imported(from) : this.imported(from)?.exported(name);
  }

  #note(statement: Statement): void {
    for (const name of namesDeclaredBy(statement)) {
      this.#declared.set(name, [...(this.#declared.get(name) ?? []), statement]);
      if (statement.type === 'ExportNamedDeclaration') this.#exports.set(name, { from: '', name });
      if (statement.type === 'ExportDefaultDeclaration') this.#exports.set('default', { from: '', name });
    }
    if (statement.type === 'ImportDeclaration') {
      const from = statement.source.value;
      if (!statement.specifiers.length) this.effects.push(from);
      for (const each of statement.specifiers)
        this.#imports.set(each.local.name, {
          from,
          name: each.type === 'ImportSpecifier' ? nameOf(each.imported) : WHOLE_MODULE,
        });
    } else if (statement.type === 'ExportNamedDeclaration') {
      for (const { local, exported } of statement.specifiers)
        this.#exports.set(nameOf(exported), { from: statement.source?.value ?? '', name: nameOf(local) });
    } else if (statement.type === 'ExportAllDeclaration') {
      const from = statement.source.value;
      if (statement.exported) this.#exports.set(nameOf(statement.exported), { from, name: WHOLE_MODULE });
      else this.#stars.push(from);
    } else if (statement.type === 'TSModuleDeclaration' && statement.id.type === 'Literal') {
      this.additions.push(statement);
    }
  }
}
