import { classesByName } from '../../core/revivable.js';
import * as ofLanguage from '../language/exceptions.js';
import type { Dynamic } from '../language/types.js';
import * as ofServers from './exceptions.js';

/** RFC 9457's JSON, with the Java class of the exception. `exceptions` lists the classes above that, nearest first. */
interface Problem {
  readonly title?: unknown;
  readonly detail?: unknown;
  readonly exception?: unknown;
  readonly exceptions?: unknown;
}

const { AccessDeniedException, AuthenticationException, ServiceException } = ofServers;

const BY_STATUS: Readonly<Record<number, readonly [Dynamic, string]>> = {
  0: [ServiceException, 'The server cannot be reached. Check the connection, and try again.'],
  401: [AuthenticationException, 'You are not signed in, or your sign-in has expired.'],
  403: [AccessDeniedException, 'You are not allowed to do this.'],
};

function classNamed(name: string): Dynamic {
  const all: Dynamic[] = [
    ...classesByName.values(),
    ...Object.values(ofLanguage),
    ...Object.values(ofServers),
  ];
  const wanted = name.replace(/^javax\./, 'jakarta.');
  return all.find(
    (type) =>
      type.className === wanted && Object.hasOwn(type, 'className') && type.prototype instanceof Error,
  );
}

function problemIn(text: string): Problem {
  try {
    return Object(JSON.parse(text)) as Problem;
  } catch {
    return {};
  }
}

/** The exception for a call that failed. `parents` has the class above each of the project's exceptions. */
export function failureOf(status: number, body: string, parents: Readonly<Record<string, string>>): Error {
  const { title, detail, exception, exceptions } = problemIn(body);
  const names = new Set(
    [exception, ...(Array.isArray(exceptions) ? exceptions : [])].filter((name) => typeof name === 'string'),
  );
  for (const name of names) if (Object.hasOwn(parents, name)) names.add(parents[name]);
  const [usual, words] = BY_STATUS[status] ?? [
    ServiceException,
    `The server failed, with the status ${status}.`,
  ];
  const type = [...names].map(classNamed).find(Boolean) ?? usual;
  const message = [detail, status in BY_STATUS ? words : title, words].find(
    (each) => typeof each === 'string' && each,
  );
  // The class's own constructors may take anything, so none of them runs.
  return Object.assign(Reflect.construct(ofLanguage.Throwable, [message], type) as Error, { status });
}
