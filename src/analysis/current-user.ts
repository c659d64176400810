// Who is signed in is the back end's to say. A page that asks gets the answer before it is built.
import type { Location } from '../diagnostics/source-file.js';
import type { Mentions } from '../project/mentions.js';
import type { UnitContext } from './unit.js';

export const SECURITY_CLASS = /^(?:SecurityContextHolder|SecurityUtil)$/;
const ASKS_REQUEST = /^(?:isUserInRole|getUserPrincipal|getRemoteUser)$/;
const SECURITY_METHOD = /^(?:getContext|getAuthentication|is\w+Granted)$/;

export function noteCurrentUser({ project, needs, reporter }: UnitContext, location: Location): void {
  if (project.services) needs.parts.add('current-user');
  else reporter.report('no-back-end', location, {});
}

export function noteCurrentUserIn(unit: UnitContext, { uses }: Pick<Mentions, 'uses'>): void {
  for (const { name, receiver = '', location } of uses)
    if (ASKS_REQUEST.test(name) || (SECURITY_CLASS.test(receiver) && SECURITY_METHOD.test(name)))
      noteCurrentUser(unit, location);
}
