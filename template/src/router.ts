import { Router } from 'zulc/runtime';

export const router: Router = new Router({
  routes: {
    '/': () => import('./pages/list.zul'),
    '/tasks/:id': () => import('./pages/form.zul'),
  },
  notFound: () => import('./pages/not-found.zul'),
});
