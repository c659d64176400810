import { Component } from '../../core/component.js';
import { desktop, type Desktop } from '../desktop.js';
import { applyPreferences } from '../session/preferred-locale.js';
import { useSession } from '../session/session.js';
import { provideRevivers } from '../session/storage.js';

declare module '../../core/component.js' {
  interface Component {
    /** Null while the component is on no page. */
    get desktop(): Desktop | null;
  }
}

Object.defineProperty(Component.prototype, 'desktop', {
  get(this: Component) {
    return this.page && desktop;
  },
});

useSession();
provideRevivers('models', () => import('../session/model-revivers.js'));
applyPreferences();
