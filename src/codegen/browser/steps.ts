// Where a project's Java waits, markup is built in steps, so that what ZK does later still happens later.
import type { Block, Statement } from '../../analysis/tree/statements.js';
import type { Beginning, Printer } from '../printer.js';

/** These evaluate their expressions later, and see to waiting themselves. */
const LAZY = /^(?:load|save|command|form|reference|choose|repeat|apply|handler|template|initiators)$/;
const CALLS = /^(?:property|index|method|static-method|call)$/;
const NOT_EXPRESSIONS = /^(?:body|location|place|variable|script|creation)$/;

function hasCall(part: unknown): boolean {
  return Object.entries(part instanceof Object ? part : {}).some(
    ([key, value]) => !NOT_EXPRESSIONS.test(key) && (CALLS.test(value?.kind) || hasCall(value)),
  );
}

/** Whether a statement begins by reading a value that may have to be waited for. It is then run again. */
const asks = (node: Statement): boolean => !LAZY.test(node.kind) && hasCall(node);

function blocksOf(node: Statement): Block[] {
  if ('branches' in node) return node.branches.map(({ body }) => body);
  return 'body' in node && node.kind !== 'template' && node.kind !== 'fulfill' ? [node.body] : [];
}

/** Whether Java may still be waiting when a statement has been run. */
function mayLeaveWaiting(node: Statement): boolean {
  if (node.kind === 'zscript') return node.script.language === 'Java';
  if (node.kind === 'component' && (node.composers.length > 0 || node.creation.kind === 'class')) return true;
  const isOpaque = /^(?:view-model|other-page|inline-macro|apply)$/.test(node.kind);
  return isOpaque || blocksOf(node).some(mayWait);
}

const mayWait = (block: Block): boolean => block.some((node) => asks(node) || mayLeaveWaiting(node));

/** Prints a block, with a new step wherever the statements before may be waiting. */
export function printInSteps(print: Printer, block: Block, beginning: Beginning): void {
  const groups: { isStep: boolean; nodes: Statement[] }[] = [];
  let follows = beginning === 'after Java' || (beginning === 'each round' && mayWait(block));
  for (const node of block) {
    const isStep = follows || asks(node);
    if (isStep || groups.length === 0) groups.push({ isStep, nodes: [] });
    groups.at(-1)!.nodes.push(node);
    follows = mayLeaveWaiting(node);
  }
  for (const { isStep, nodes } of groups) {
    const printAll = (): void => nodes.forEach((node) => print.statement(node));
    if (isStep) print.out.block(`${print.module.helper('order')}.step(() => {`, printAll);
    else printAll();
  }
}
