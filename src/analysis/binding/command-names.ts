import { literalOf } from '../../project/mentions.js';
import { importsOf, readModule, SCRIPT_FILE, walk } from '../../project/script-modules.js';
import { scriptMentions } from '../script/mentions.js';
import type { Expression } from '../tree/expressions.js';

/** A module with those of the project that it imports, if it has a class whose base may be among them. */
function withBases(path: string, found = new Set<string>()): Set<string> {
  if (found.has(path) || !SCRIPT_FILE.test(path)) return found;
  found.add(path);
  const module = readModule(path);
  let hasBase = false;
  walk(module.program, (node) => void (hasBase ||= !!node.superClass));
  for (const { file } of hasBase ? importsOf(module) : []) withBases(file, found);
  return found;
}

/**
 * The names that the decorators of a TypeScript view model give its commands, which no type shows.
 * Undefined if it takes any command, or is no TypeScript.
 */
export function commandAliasesOf(type: Expression): ReadonlySet<string> | undefined {
  if (type.kind !== 'imported-class' || !SCRIPT_FILE.test(type.from)) return undefined;
  const all = [...withBases(type.from)].map((path) => scriptMentions(readModule(path), new Set()));
  if (all.some(({ names }) => names.has('DefaultCommand'))) return undefined;
  const given = all.flatMap(({ texts }) => texts.filter(({ givenTo }) => givenTo === 'Command'));
  const calls = all.flatMap(({ uses }) => uses.filter(({ name }) => name === 'Command'));
  const texts = [
    ...given.map(({ parts }) => parts),
    ...calls.flatMap(({ args }) => args.flatMap((arg) => arg.texts())),
  ];
  return new Set(texts.flatMap((parts) => literalOf(parts) ?? []));
}
