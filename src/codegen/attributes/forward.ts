import { splitList } from '../../el/parse.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import { plainValueOf, valueOf } from '../el/values.js';
import { emitPageAt } from '../elements/template.js';
import { quote } from '../writer.js';

const FORWARD = /^(?:(on[A-Z][\w$]*)\s*=\s*)?(?:([^]*?)\.)?(on[A-Z][\w$]*)\s*(?:\(([^]*)\))?$/d;
const UNCHANGED = /^(on[A-Z][\w$]*)\s*=$/d;
const CONDITION = /^(?:([^]*)\.)?(on[A-Z][\w$]*)$/d;

function group(source: Snippet, match: RegExpExecArray, index: number): Snippet | undefined {
  const range = match.indices![index];
  return range && source.slice(...range).trim();
}

/** `forward="onClick=target.onSave(data)"` */
export function emitForward(page: PageContext, frame: Frame, source: Snippet): void {
  for (const entry of splitList(source)) {
    // An event without a target goes to the space owner under its own name.
    const match = FORWARD.exec(entry.text) ?? UNCHANGED.exec(entry.text);
    if (!match) {
      page.reporter.report('bad-attribute', entry.at(), {
        problem: `"${entry.text}" is no forward. Write it as onClick=target.onSave(data).`,
      });
      continue;
    }
    const [, name = 'onClick', , targetName = name] = match;
    const [target, data] = [group(entry, match, 2), group(entry, match, 4)];
    page.module.useTrigger(name);
    const args = [
      frame.parent,
      quote(name),
      target ? valueOf(page, frame, target).code : 'null',
      quote(targetName),
    ];
    if (data?.text) args.push(plainValueOf(page, frame, data));
    page.out.line(`${page.module.mark(entry.at())}${page.helper('forward')}(${args.join(', ')});`);
  }
}

/** `fulfill="target.onClick=page.zul"`: emits `children` to be built at the first of the events. */
export function emitFulfill(page: PageContext, frame: Frame, source: Snippet, children: () => void): void {
  const equals = source.text
    .replace(/\$\{[^}]*\}/g, (expression) => ' '.repeat(expression.length))
    .indexOf('=');
  const uri = equals < 0 ? undefined : splitList(source.slice(equals + 1))[0];
  const conditions = splitList(equals < 0 ? source : source.slice(0, equals)).flatMap((entry) => {
    const match = CONDITION.exec(entry.text);
    if (!match) {
      page.reporter.report('bad-attribute', entry.at(), {
        problem: `"${entry.text}" is no condition for fulfill. Write it as target.onClick.`,
      });
      return [];
    }
    const target = group(entry, match, 1);
    page.module.useTrigger(match[2]);
    return `[${target ? valueOf(page, frame, target).code : 'null'}, ${quote(match[2])}]`;
  });
  const content = (): void => {
    children();
    if (uri) emitPageAt(page, frame, uri);
  };
  if (conditions.length)
    page.out.block(
      `${page.helper('fulfill')}(scope, ${frame.parent}, [${conditions.join(', ')}], (scope) => {`,
      content,
    );
  else content();
}
