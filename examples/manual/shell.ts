import { AfterCompose, Router, type BindContext } from 'zulc/runtime';
import { guides } from './guides.js';

const router = new Router({
  routes: {
    '/': () => import('./pages/guide.zul'),
    '/guides/:name': () => import('./pages/guide.zul'),
    '/components': () => import('./pages/components.zul'),
    '/components/:tag': () => import('./pages/component.zul'),
    '/search': () => import('./pages/search.zul'),
  },
});

export default class Shell {
  readonly guides = guides;
  query = '';

  @AfterCompose start(_named: object, { view }: BindContext): void {
    void router.start(view.getFellow('content'));
  }

  search(): void {
    void router.go(`/search?q=${encodeURIComponent(this.query)}`);
  }
}
