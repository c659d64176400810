import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseProperties } from '../../runtime/format/properties.js';
import { Node } from '../syntax/node.js';
import { libraryName } from '../model/project.js';
import { Unit } from '../model/unit.js';
import { looseArguments } from './arguments.js';
import type { Site } from './calls.js';
import { fold } from './constants.js';
import { quote, type Value } from './value.js';

const CREDENTIAL =
  /(^|[._-])(db|jdbc|datasource|smtp|mail|ldap|api|client|jwt)[._-].*(password|secret|token|key)$|(secret|apikey)$/i;

/** The `.properties` files of a bundle, by the suffix of their names. They lie beside the sources, or in `resources`. */
function filesOf(name: string, { path, packageName }: Unit): [suffix: string, path: string][] {
  const root = join(
    dirname(path!),
    ...packageName
      .split('.')
      .filter(Boolean)
      .map(() => '..'),
  );
  return [root, join(root, '../resources')].flatMap((folder) => {
    const stem = join(folder, ...name.split(/[./]/));
    const names = existsSync(dirname(stem)) ? readdirSync(dirname(stem)) : [];
    return names.flatMap((file): [string, string][] => {
      const suffix =
        file.startsWith(basename(stem)) &&
        /^(?:_([a-z]{2,3}(?:_[A-Z]{2})?))?\.properties$/.exec(file.slice(basename(stem).length));
      return suffix ? [[suffix[1] ?? '', join(dirname(stem), file)]] : [];
    });
  });
}

/** `ResourceBundle.getBundle(name, locale)`. The bundle's texts become part of the code. */
export function resourceBundle({ name: at, args, scope }: Site): Value {
  const { out } = scope;
  const name = args[0] instanceof Node ? fold(args[0], scope)?.constant : undefined;
  if (out.script) return out.unsupported(at, 'A resource bundle in a script');
  if (typeof name !== 'string') return out.unsupported(at, 'A resource bundle whose name is not a constant');
  const files = filesOf(name, out.unit).map(
    ([suffix, path]) => [suffix, parseProperties(out.host.read(path).text)] as const,
  );
  const secret = files.flatMap(([, entries]) => entries).find(([key]) => CREDENTIAL.test(key));
  if (secret) return out.needsServer(at, `The bundle ${name}`, `to keep "${secret[0]}" from visitors`);
  const texts = Object.fromEntries(files.map(([suffix, entries]) => [suffix, Object.fromEntries(entries)]));
  const locale = looseArguments(args.slice(1, 2), scope);
  return out.call(
    'ResourceBundle.of',
    libraryName('java.util.ResourceBundle')!.type,
    quote(name),
    JSON.stringify(texts),
    ...locale,
  );
}
