import type { ScriptedPage } from '../host.js';
import { runtimeName } from '../model/project.js';
import { isDynamic, type JavaType, DYNAMIC, REFUSED } from '../model/types.js';
import type { Unit } from '../model/unit.js';
import { assignedNames, type Node } from '../syntax/node.js';

function describe(type: JavaType): string {
  return `${type.missing ?? type.name}<${type.args.map(describe).join()}>`;
}

/** The one type that all of `types` are, or the unknown type. */
function agreed(types: readonly JavaType[]): JavaType {
  return new Set(types.map(describe)).size === 1 && !isDynamic(types[0]) ? types[0] : DYNAMIC;
}

/** The variables and methods that the scripts of a page declare for each other. */
export class PageNames {
  readonly #variables = new Map<string, JavaType[]>();
  readonly #methods = new Map<string, Node[]>();
  readonly #assigned = new Set<string>();

  constructor(
    readonly page: ScriptedPage,
    private readonly unit: Unit,
    roots: readonly Node[],
  ) {
    for (const root of roots) {
      for (const name of assignedNames(root)) this.#assigned.add(name);
      for (const node of root.ofType('method_declaration')) {
        const name = node.get('name').text;
        this.#methods.set(name, [...this.methods(name), node]);
      }
      for (const node of root.ofType('local_variable_declaration')) {
        for (const declarator of node.all('declarator')) {
          const name = declarator.get('name').text;
          const type =
            node.get('type').text === 'var' ? DYNAMIC : unit.types.typeOf(node.get('type'), declarator);
          this.#variables.set(name, [...(this.#variables.get(name) ?? []), type]);
        }
      }
    }
  }

  isDeclared(name: string): boolean {
    return this.#variables.has(name);
  }

  isKnown(name: string): boolean {
    return this.isDeclared(name) || this.#assigned.has(name) || this.page.ids.has(name);
  }

  /** The class of the component that a name stands for, if no script uses the name otherwise. */
  componentType(name: string): JavaType | undefined {
    const className = this.isDeclared(name) || this.#assigned.has(name) ? undefined : this.page.ids.get(name);
    return className === undefined ? undefined : runtimeName(className)?.type;
  }

  variableType(name: string): JavaType {
    const type = this.page.ids.has(name) ? DYNAMIC : agreed(this.#variables.get(name) ?? []);
    return type.missing ? REFUSED : type;
  }

  methods(name: string): Node[] {
    return this.#methods.get(name) ?? [];
  }

  resultType(name: string): JavaType {
    return agreed(this.methods(name).map((node) => this.unit.types.within(node).typeOf(node.get('type'))));
  }
}

/** The names that one script sees. */
export interface ScriptNames {
  readonly page: PageNames;
  readonly selfType: JavaType | undefined;
  /** What it has declared so far, which takes precedence. */
  readonly declared: Map<string, JavaType>;
  usesVariables: boolean;
}
