import MagicString from 'magic-string';
import { parseSync, Visitor, type AwaitExpression } from 'oxc-parser';
import type { Plugin } from 'vite';
import { isOwnFile } from './runtime.js';

const RUNTIME = /^zulc\/runtime(?:\/|$)/;
const BASE_SPECIFIER = 'zulc:base';
const BASE = `\0${BASE_SPECIFIER}`;
const RESUME = 'resumeInPage$zulc';

/** Tells the runtime what a leading `/` stands for. A relative base counts from the document. */
function baseModule(base: string): string {
  const value = base.startsWith('.')
    ? `globalThis.document ? new URL('.', document.baseURI).pathname : '/'`
    : JSON.stringify(base);
  return `import { site } from 'zulc/runtime/internal';\nsite.base = ${value};\nsite.isBaseInPaths = ${!base.startsWith('.')};`;
}

/**
 * Finishes the modules that use the runtime: pages, translated Java, and the project's own classes. Each `await` in them
 * comes back to the page that it left, and they bring Vite's `base` unless the CLI's site sets its own.
 */
export function pageCodePlugin(setsBase: boolean): Plugin {
  return {
    name: 'zulc:page-code',
    enforce: 'post',

    resolveId: { filter: { id: /^zulc:base$/ }, handler: () => BASE },

    load(id) {
      return id === BASE ? baseModule(this.environment.config.base) : null;
    },

    transform: {
      filter: { id: { exclude: /\/node_modules\// }, code: 'zulc/runtime' },
      handler(code, id) {
        const needsBase = setsBase && this.environment.config.base !== '/';
        if (id === BASE || isOwnFile(id) || !(needsBase || code.includes('await'))) return null;
        const parsed = parseSync('module.js', code);
        const { staticImports } = parsed.module;
        if (
          parsed.errors.length ||
          !staticImports.some(({ moduleRequest }) => RUNTIME.test(moduleRequest.value))
        )
          return null;

        const text = new MagicString(code);
        const mark = ({ start, end }: AwaitExpression): void =>
          void text.appendRight(start + 'await'.length, ` ${RESUME}(`).prependLeft(end, ')');
        new Visitor({ AwaitExpression: mark }).visit(parsed.program);
        if (text.hasChanged())
          text.append(`\nimport { resumeInPage as ${RESUME} } from 'zulc/runtime/internal';`);
        if (needsBase) text.prependRight(staticImports[0].start, `import ${JSON.stringify(BASE_SPECIFIER)};`);
        if (!text.hasChanged()) return null;
        return { code: text.toString(), map: text.generateMap({ hires: 'boundary', source: id }) };
      },
    },
  };
}
