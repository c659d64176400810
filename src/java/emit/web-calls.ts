import type { Method } from '../model/class-info.js';
import { libraryName } from '../model/project.js';
import { erased } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import type { Output } from './output.js';
import { classCode } from './references.js';
import { type Value, value } from './value.js';

const REQUEST = 'jakarta.servlet.http.HttpServletRequest';
const ABOUT_USER = /^(?:isUserInRole|getUserPrincipal|getRemoteUser)$/;

/** The methods of ZK's that give an object of the servlet container or of Spring, by class and method. */
const GIVES = new Map([
  ['Execution.getNativeRequest', REQUEST],
  ['Execution.getNativeResponse', 'jakarta.servlet.http.HttpServletResponse'],
  ['Session.getNativeSession', 'jakarta.servlet.http.HttpSession'],
  ['WebApp.getServletContext', 'jakarta.servlet.ServletContext'],
  ['WebApp.getNativeContext', 'jakarta.servlet.ServletContext'],
  ['SpringUtil.getApplicationContext', 'org.springframework.context.ApplicationContext'],
]);

/** These objects have no state of their own, so any instance is as good as another. */
export function containerObject(className: string, out: Output): Value {
  const { statics, type } = libraryName(className)!;
  return value(`new ${classCode(statics, out)}()`, type);
}

/** What a method of ZK's class `owner` gives, where that is an object of the container. Pages without Java carry none of them. */
export function containerObjectFrom(owner: string, method: string, out: Output): Value | undefined {
  const className = GIVES.get(`${owner}.${method}`);
  return className ? containerObject(className, out) : undefined;
}

/** ZK's execution passes questions about the user on to the request. */
export function receiverFor(receiver: Value, method: string, out: Output): Value {
  const { info } = erased(receiver.type);
  const asksRequest = info?.origin === 'runtime' && info.name === 'Execution' && ABOUT_USER.test(method);
  return asksRequest ? containerObject(REQUEST, out) : receiver;
}

/** Who is signed in is the back end's to say, so a call that asks needs one. */
export function noteUserQuestion({ owner, name }: Method, at: Node, { host }: Output): void {
  const asks = /^Security(?:ContextHolder|Util)$/.test(owner.name) || ABOUT_USER.test(name);
  if (owner.origin !== 'library' || !asks) return;
  if (host.services) host.noteCurrentUser?.();
  else host.reporter.report('no-back-end', at.location, {});
}
