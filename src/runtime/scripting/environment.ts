import { Component } from '../core/component.js';
import { desktop, type Desktop } from '../environment/desktop.js';
import { applyPreferences } from '../environment/preferences.js';
import { useSession } from '../environment/session.js';

declare module '../core/component.js' {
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
applyPreferences();
