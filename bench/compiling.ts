import { compileTemplate } from '@vue/compiler-sfc';
import { compile as compileSvelte } from 'svelte/compiler';
import { printRatios, processorTime, race } from './measure.js';
import { inProject } from './site.js';

const GROUPS = 250;

/** 1,000 components in groups of four, one of which has an expression. */
function markup(group: (index: number) => string): string {
  return Array.from({ length: GROUPS }, (_, index) => group(index)).join('\n');
}

function expectAll(code: string): void {
  if (!code.includes(`Save ${GROUPS - 1}`)) throw new Error('A compiler did not compile the whole page.');
}

export async function compiling(): Promise<void> {
  type Compile = (source: string, options: { filename: string }) => Promise<{ code: string }>;
  const { compile } = (await import(inProject('dist/src/index.js'))) as { compile: Compile };
  const zul = `<div>${markup((n) => `<hlayout spacing="4px"><label value="\${user.name}"/><textbox placeholder="Field ${n}"/><button label="Save ${n}"/></hlayout>`)}</div>`;
  const vue = `<div>${markup((n) => `<Hlayout spacing="4px"><Label :value="user.name"/><Textbox placeholder="Field ${n}"/><Button label="Save ${n}"/></Hlayout>`)}</div>`;
  const svelte = `<script>import { Hlayout, Label, Textbox, Button } from 'ui'; let { user } = $props();</script>${vue.replaceAll(':value="user.name"', 'value={user.name}')}`;
  const filename = inProject('bench/pages/large.zul');
  const times = await race(
    {
      zulc: () => processorTime(async () => expectAll((await compile(zul, { filename })).code)),
      Vue: () =>
        processorTime(() =>
          expectAll(compileTemplate({ source: vue, filename: 'large.vue', id: 'large', isProd: true }).code),
        ),
      Svelte: () =>
        processorTime(() => expectAll(compileSvelte(svelte, { filename: 'Large.svelte' }).js.code)),
    },
    15,
    10,
  );
  printRatios('Compiling 1,000 components, with a source map: processor time', times, 'Vue');
}
