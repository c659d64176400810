// Each takes the scope and `self`. The compiler imports the ones that a page names.
import type { Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import { desktop as theDesktop } from './desktop.js';
import { application as webApp } from './web-app.js';
import { current } from './executions.js';
import { segmentedLabels } from './labels.js';
import { browserVersions, cookies, headers, queryValues } from '../page/request.js';
import { scopes } from '../core/scopes.js';
import { session as theSession, sessionAttributes } from './session/session.js';

type Attributes = Map<string, unknown>;

export const page = (scope: Scope): Scope['page'] => scope.page;
export const spaceOwner = (scope: Scope, self: Component): Component => self.spaceOwner ?? scope.page;
export const desktop = (): typeof theDesktop => theDesktop;
export const session = (): typeof theSession => theSession;
export const application = (): typeof webApp => webApp;
export const execution = (): typeof current => current;

export const componentScope = (_scope: Scope, self: Component): Attributes => self.attributes;
export const spaceScope = (scope: Scope, self: Component): Attributes => spaceOwner(scope, self).attributes;
export const pageScope = (scope: Scope): Attributes => scope.page.attributes;
export const desktopScope = (): Attributes => scopes.desktop;
export const sessionScope = (): Attributes => sessionAttributes();
export const applicationScope = (): Attributes => scopes.application;
export const requestScope = (): Attributes => scopes.request;

export const paramValues = (scope: Scope): Map<string, string[]> =>
  queryValues(scope.variables['?'] as string | undefined);
export const param = (scope: Scope): Map<string, string> =>
  new Map([...paramValues(scope)].map(([name, [first]]) => [name, first]));
export const cookie = (): ReturnType<typeof cookies> => cookies();
export const header = (): Map<string, string> => headers();
export const headerValues = (): Map<string, string[]> =>
  new Map([...headers()].map(([name, value]) => [name, [value]]));
export const labels = (): Attributes => segmentedLabels();
export const zk = (): Attributes => browserVersions();
