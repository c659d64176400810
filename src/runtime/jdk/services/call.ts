import { parse, stringify } from '../../vendor/lossless-json.js';
import { sendRequest, serviceUrl } from '../../zk/requests.js';
import type { Dynamic } from '../language/types.js';
import { ServiceException } from './exceptions.js';
import { failureOf } from './failure.js';
import { isObject, read, write, type Type } from './types.js';

type Arguments = Readonly<Record<string, readonly [value: unknown, type: Type]>>;

function answerIn(text: string, path: string): Record<string, unknown> {
  try {
    const answer = parse(text);
    if (answer && isObject(answer)) return answer;
  } catch {
    // A page of HTML is the usual cause, and is reported below.
  }
  throw new ServiceException(`The answer to ${path} is not the JSON that a service gives.`);
}

/** The function that calls the services at an address. `parents` has the class above each of the project's exceptions. */
export function service(
  url: string,
  parents: Readonly<Record<string, string>> = {},
): (path: string, args: Arguments, result?: Type) => Promise<Dynamic> {
  return async (path, args, result) => {
    const entries = Object.entries(args);
    const body = stringify(
      Object.fromEntries(entries.map(([name, [value, type]]) => [name, write(type, value)])),
    )!;
    const { status, text } = await sendRequest(serviceUrl(url, path), body);
    if (status < 200 || status >= 300) throw failureOf(status, text, parents);
    const answer = text.trim() ? answerIn(text, path) : {};
    const changed = answer.arguments;
    for (const [name, [value, type]] of entries)
      if (changed && isObject(changed) && changed[name] != null && value && typeof value === 'object')
        type.read(changed[name], value);
    return result && read(result, answer.value);
  };
}
