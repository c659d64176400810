import { withNested } from '../services/search.js';
import { type JavaClass, parametersOf } from '../model/java-class.js';
import { boxed, isFloating, DYNAMIC } from '../model/types.js';
import { assignedNames, CLASS_DECLARATIONS, type Node } from '../syntax/node.js';
import { scriptMethodKey } from '../waiting/keys.js';
import { toObject } from './boxing.js';
import { classDeclarations } from './class.js';
import { convert, defaultValue, isBigDecimal } from './conversion.js';
import { scriptVariables } from './references.js';
import type { Exit, Scope } from './scope.js';
import { mostSpecificFirst, suits } from './signatures.js';
import { declaredValue, statement, statements } from './statements.js';
import { braces, looseValue, quote, value } from './value.js';
import { isAsync, waitingFunction } from './waiting.js';

function signatureOf(node: Node, scope: Scope) {
  const parameters = parametersOf(node.get('parameters'), scope.types.within(node));
  const variadic = parameters.at(-1)?.node?.type === 'spread_parameter';
  return { node, parameters, variadic, required: parameters.length - Number(variadic) };
}

/** A method of a script. Any script may call it, so it takes and gives values without static types. */
function scriptMethod(node: Node, around: Scope): string {
  const { out } = around;
  const { page } = out.script!;
  const name = node.get('name').text;
  const block = node.find('body');
  if (!block) return `${out.unsupported(node, 'A method without a body').code};`;
  const signature = signatureOf(node, around);
  const types = around.types.within(node);
  const type = types.typeOf(node.get('type'));
  const returns: Exit = {
    type,
    leave: (result) => (result ? `return ${toObject(convert(result, type, out), out).code};` : 'return;'),
  };
  const declaredHere = new Set(
    [...node.descendants()].flatMap((part) =>
      /declarator|parameter|enhanced_for/.test(part.type) ? (part.find('name')?.text ?? []) : [],
    ),
  );
  const undeclared = new Set(
    [...assignedNames(block)].filter((one) => !page.isDeclared(one) && !declaredHere.has(one)),
  );
  const scope = around.inner({
    types,
    returns,
    undeclared,
    caller: { key: scriptMethodKey(name), name: `${name}()` },
  });
  const lines =
    undeclared.size > 0
      ? [`const locals = ${out.library('callVariables')}(script, ${scriptVariables(out)});`]
      : [];
  const parameters = signature.parameters.map((parameter, at) => {
    const isRest = at === signature.required;
    const code = scope.declare(
      parameter.name,
      isRest ? { name: '[]', args: [boxed(parameter.type)] } : parameter.type,
    );
    const needsConversion = isBigDecimal(parameter.type) || isFloating(parameter.type);
    if (isRest) lines.push(`${code} = ${out.library('variadic')}(${code});`);
    else if (needsConversion)
      lines.push(`${code} = ${convert(looseValue(code, DYNAMIC), parameter.type, out).code};`);
    return isRest ? `...${code}` : code;
  });
  const all = page.methods(name).map((other) => signatureOf(other, around));
  const test = `(args) => ${suits(signature, all, 'args', out)}`;
  const body = braces([...lines, ...statements(block, scope)]);
  const run = isAsync(scope)
    ? waitingFunction(parameters.join(', '), body, scope)
    : `(${parameters.join(', ')}) => ${body}`;
  return `${out.library('declareMethod')}(script, ${quote(name)}, ${test}, ${run});`;
}

function scriptVariable(node: Node, scope: Scope): string {
  const { out } = scope;
  return node
    .all('declarator')
    .map((declarator) => {
      const name = declarator.get('name').text;
      const [type, initial] = declaredValue(node, declarator, scope);
      out.script!.declared.set(name, type);
      return `script.declare(${quote(name)}, ${toObject({ ...(initial ?? value(defaultValue(type), type)), type }, out).code});`;
    })
    .join('\n');
}

/** The statements of a block or handler. Its variables, methods and classes are declared for the whole ID space. */
export function scriptBody(root: Node, classes: readonly JavaClass[], scope: Scope): string {
  const { out } = scope;
  const signatures = root.ofType('method_declaration').map((node) => signatureOf(node, scope));
  // The method that is declared last is tried first.
  const methods = mostSpecificFirst(signatures.toReversed())
    .toReversed()
    .flatMap(({ node }) => statement(node, scope, scriptMethod));
  const declarations = [
    ...classDeclarations(classes, scope),
    ...classes.flatMap(withNested).map(({ binding }) => `script.declare(${quote(binding)}, ${binding});`),
  ];
  const rest = root.children.flatMap((node) => {
    if (
      node.type === 'method_declaration' ||
      node.type === 'package_declaration' ||
      CLASS_DECLARATIONS.includes(node.type)
    )
      return [];
    return node.type === 'local_variable_declaration'
      ? statement(node, scope, scriptVariable)
      : statement(node, scope);
  });
  const variables = out.script!.usesVariables ? [`const vars = ${out.library('variables')}(script);`] : [];
  const steps = isAsync(scope) ? [`return ${waitingFunction('', braces(rest), scope)}();`] : rest;
  return [...variables, ...methods, ...declarations, ...steps].join('\n');
}
