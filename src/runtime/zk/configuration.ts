import { prepare } from '../core/loading.js';
import { initiate, type Initiator } from '../page/initiators.js';
import { everyPage } from '../page/mount.js';
import { composeSystemWide } from './composers/compose.js';
import type { Composer } from '../page/composer.js';
import type { VariableResolver } from '../core/page.js';
import { application, type WebApp } from './web-app.js';
import { scopes } from '../core/scopes.js';

/** Runs once, before the first page is built. Pages wait for its promise. */
export interface WebAppInit {
  init(application: WebApp): unknown;
}

type Listener = WebAppInit | Composer | Initiator | VariableResolver;

const composers: (new () => Composer)[] = [];
const initiators: (new () => Initiator)[] = [];

/** What `<listener>` in `zk.xml` does. */
export const Configuration = {
  /** Registers a start-up listener, or a composer, initiator or variable resolver for every page. */
  addListener(type: new () => Listener): void {
    const sample = type.prototype as Listener;
    if ('resolveVariable' in sample) scopes.resolvers.push(new type() as VariableResolver);
    if ('doInit' in sample) initiators.push(type as new () => Initiator);
    else if ('doAfterCompose' in sample) composers.push(type as new () => Composer);
    if ('init' in sample) {
      const result = (new type() as WebAppInit).init(application);
      if (result instanceof Promise) prepare(result);
    }
    everyPage.build = (scope, content) => {
      const initiations = initiators.map((each) => () => [new each(), {}] as const);
      initiate(scope, scope.page, initiations, (inner) => {
        composeSystemWide(
          inner,
          scope.page,
          composers.map((each) => new each()),
          content,
        );
      });
    };
  },
};
