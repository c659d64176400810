import { mayLoadFirst } from '../model/cycles.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { accessorOf, fieldName, methodName } from '../model/naming.js';
import { isFloating } from '../model/types.js';
import { isService } from '../services/detect.js';
import { addOverrides } from '../waiting/overrides.js';
import { injectionOf } from './injection.js';
import { clientClass } from './service.js';
import { classDecorators } from './annotations.js';
import { binderMarks } from './binder-marks.js';
import { coercionFor } from './coercions.js';
import { constructorDeclaration } from './constructors.js';
import { fieldDeclarations } from './fields.js';
import { methodDeclarations } from './methods.js';
import { classCode, requireClass, typeArguments, typeText } from './references.js';
import { type ClassFrame, outerField, type Scope } from './scope.js';
import { braces, quote } from './value.js';
import { graphOf } from './waiting.js';

/** The names of the members whose numbers are doubles, which EL must print as such. */
function doublesOf(owner: JavaClass): string[] {
  return owner.members.methods
    .filter((method) => isFloating(method.returns))
    .map((method) => accessorOf(method)?.name ?? methodName(method))
    .concat(
      owner.members.fields
        .filter((field) => isFloating(field.type) && !fieldName(field).startsWith('_'))
        .map(fieldName),
    );
}

function projectInterfaces(owner: JavaClass): JavaClass[] {
  return owner.parents.flatMap(({ statics }) =>
    statics instanceof JavaClass && statics.isInterface ? statics : [],
  );
}

/** What the runtime learns about a class that Java's reflection would tell ZK. */
function description(owner: JavaClass, scope: Scope): string[] {
  const { out } = scope;
  const parents = owner.parents.map(({ statics }) => (statics?.origin === 'runtime' ? statics.name : ''));
  const doubles = [owner, ...ancestorsOf(owner)].flatMap((info) =>
    info instanceof JavaClass ? doublesOf(info) : [],
  );
  const interfaces = projectInterfaces(owner).map((contract) => classCode(contract, out));
  const conversions = owner.members.methods.flatMap((method) => {
    const accessor = accessorOf(method);
    const coercion =
      accessor?.kind === 'set' &&
      !method.isAbstract &&
      out.ships(owner, `${method.name}()`) &&
      coercionFor(method.parameters[0].type, out);
    return coercion ? `${accessor.name}: ${coercion}` : [];
  });
  const implement = (self: string): string =>
    `${out.library('implement')}(${self}, ${interfaces.join(', ')});`;
  const isEarly =
    !owner.isInterface && projectInterfaces(owner).some((contract) => mayLoadFirst(owner, contract));
  const setup = [
    interfaces.length > 0 && !isEarly && implement('this'),
    injectionOf(owner, out),
    conversions.length > 0 && `${out.library('convertOnSet')}(this, { ${conversions.join(', ')} });`,
  ].filter((line) => line !== false);
  return [
    owner.name !== '' && `static readonly className: string = ${quote(owner.qualified)};`,
    doubles.length > 0 &&
      `static readonly doubles: readonly string[] = [${[...new Set(doubles)].map(quote).join(', ')}];`,
    ...['Serializable', 'Cloneable'].map(
      (marker) =>
        owner.parents.some(({ type }) => type.javaName?.endsWith(`.${marker}`)) &&
        `static readonly is${marker} = true;`,
    ),
    ...binderMarks(owner),
    parents.includes('IdSpace') && 'static idSpace = true;',
    parents.includes('FullComposer') && 'readonly fullComposer = true;',
    isEarly && `readonly #implements = ${implement(owner.binding)}`,
    setup.length > 0 && `static ${braces(setup)}`,
    owner.isInner &&
      `readonly ${outerField(owner)}: ${typeText(owner.outer!.type, out)} = ${out.library('enclosing')}();`,
  ].filter((line) => line !== false);
}

/** Lets pages name a nested class through the class around it. */
function nestedGetters(owner: JavaClass, { out }: Scope): string[] {
  const free = [...owner.nested.values()].filter(
    ({ name, node }) =>
      !node.hasModifier('private') && !owner.members.fields.some((field) => field.name === name),
  );
  return free
    .filter((nested) => out.ships(nested))
    .map(({ name, binding }) => `static get ${name}(): typeof ${binding} ${braces([`return ${binding};`])}`);
}

function enumMethods(owner: JavaClass, { out }: Scope): string[] {
  if (!owner.isEnum) return [];
  const { binding } = owner;
  const constants = owner.members.fields
    .filter(({ node }) => node!.type === 'enum_constant')
    .map((field) => `${binding}.${fieldName(field)}`);
  return [
    `static values(): ${binding}[] ${braces([`return [${constants.join(', ')}];`])}`,
    `static valueOf(name: string): ${binding} ${braces([`return ${out.library('constantNamed')}(${binding}, name);`])}`,
  ];
}

function classText(owner: JavaClass, around: Scope, frame: ClassFrame): [text: string, scope: Scope] {
  const { out } = around;
  const scope = around.inner({ types: owner.types, frame });
  const { isRehearsal } = out.unit.project;
  if (isRehearsal) addOverrides(graphOf(scope), owner);
  if (isService(owner))
    return [isRehearsal ? '' : clientClass(owner, scope, nestedGetters(owner, scope)), scope];
  const { superclass } = owner;
  const base =
    superclass && requireClass(superclass, owner.node.find('superclass')?.children[0] ?? owner.node, scope);
  const parent =
    base && mayLoadFirst(owner, superclass.statics) ? `${out.library('inherit')}(() => ${base})` : base;
  const heritage = base ? ` extends ${parent}${typeArguments(superclass.type, out, superclass.statics)}` : '';
  const state = [...description(owner, scope), ...fieldDeclarations(owner, scope)];
  const behaviour = [
    ...constructorDeclaration(owner, scope),
    ...enumMethods(owner, scope),
    ...(owner.name ? nestedGetters(owner, scope) : []),
    ...methodDeclarations(owner, scope),
  ];
  const members = [state.join('\n'), ...behaviour, ...out.comments(owner.body!.lastComments)].filter(Boolean);
  return [
    `class${owner.binding && ` ${owner.binding}`}${heritage} ${braces(members.length > 0 ? [members.join('\n\n')] : [])}`,
    scope,
  ];
}

/** Translates a class inside a method, where its code may need the `this` around it. */
function capturing<Result>(
  owner: JavaClass,
  around: Scope,
  translate: (frame: ClassFrame) => Result,
): Result {
  const frame: ClassFrame = { owner };
  const result = translate(frame);
  if (frame.outerThis) around.out.declareBefore(`const ${frame.outerThis} = this;`);
  return result;
}

export function classExpression(owner: JavaClass, around: Scope): string {
  for (const nested of owner.nested.values())
    around.out.unsupported(nested.node, 'A named class inside an anonymous one');
  return capturing(owner, around, (frame) => classText(owner, around, frame)[0]);
}

function declaration(owner: JavaClass, text: string, scope: Scope, prefix: string): string {
  const { out } = scope;
  if (isService(owner)) return out.mark(owner.node) + prefix + text;
  const isAbstract =
    owner.isInterface ||
    owner.node.hasModifier('abstract') ||
    owner.members.methods.some((method) => method.isAbstract);
  // This tells TypeScript of the interfaces' methods that the class does not declare itself.
  const interfaces = projectInterfaces(owner).filter(
    ({ members }) => out.lasting && (isAbstract || members.methods.some((method) => !method.isAbstract)),
  );
  const merged =
    interfaces.length > 0
      ? [
          `${prefix}interface ${owner.binding} extends ${interfaces.map(({ type }) => typeText(type, out)).join(', ')} {}`,
        ]
      : [];
  const head = `${out.mark(owner.node)}${prefix}${isAbstract ? 'abstract ' : ''}`;
  return [
    ...out.comments(owner.node.comments),
    ...classDecorators(owner, scope),
    head + text,
    ...merged,
  ].join('\n');
}

/** Declares classes and those within them side by side, each after those that it extends. */
export function classDeclarations(classes: readonly JavaClass[], around: Scope, prefix = ''): string[] {
  const texts = new Map<JavaClass, string>();
  const translate = (owner: JavaClass, scope: Scope): void =>
    capturing(owner, scope, (frame) => {
      const [text, inner] = classText(owner, scope, frame);
      texts.set(owner, declaration(owner, text, inner, prefix));
      for (const nested of owner.nested.values()) if (scope.out.ships(nested)) translate(nested, inner);
    });
  for (const owner of classes) if (around.out.ships(owner)) translate(owner, around);
  const ordered = new Set(
    [...texts.keys()].flatMap((owner) => [
      ...ancestorsOf(owner).sort((a, b) => ancestorsOf(a).length - ancestorsOf(b).length),
      owner,
    ]),
  );
  return [...ordered].flatMap((owner) => texts.get(owner as JavaClass) ?? []);
}
