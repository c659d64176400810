import type { Plugin } from 'vite';

/** Vite writes a file's name into an import as it is, and then reads a `%` in the request as an escape. This encodes it. */
export function percentSignsPlugin(): Plugin {
  return {
    name: 'zulc:percent-signs',
    enforce: 'pre',

    configureServer({ middlewares, environments, config }) {
      middlewares.use((request, _response, next) => {
        const [, path, query] = /^([^?]*)(.*)$/.exec(request.url ?? '')!;
        if (!path.includes('%')) return next();
        for (const url of environments.client.moduleGraph.urlToModuleMap.keys()) {
          const written = config.base + url.slice(1).split('?')[0];
          if (written.includes('%') && new URL(written, 'http://host').pathname === path)
            request.url = encodeURI(written) + query;
        }
        next();
      });
    },
  };
}
