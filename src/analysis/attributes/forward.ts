import type { Snippet } from '../../diagnostics/snippet.js';
import { splitList } from '../../el/parse.js';
import type { Frame, PageContext } from '../context.js';
import { plainValueOf, valueOf } from '../el/values.js';
import { analysePageAt } from '../nodes/template.js';
import { NULL } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';

const FORWARD = /^(?:(on[A-Z][\w$]*)\s*=\s*)?(?:([^]*?)\.)?(on[A-Z][\w$]*)\s*(?:\(([^]*)\))?$/d;
const UNCHANGED = /^(on[A-Z][\w$]*)\s*=$/d;
const CONDITION = /^(?:([^]*)\.)?(on[A-Z][\w$]*)$/d;

function group(source: Snippet, match: RegExpExecArray, index: number): Snippet | undefined {
  const range = match.indices![index];
  return range && source.slice(...range).trim();
}

/** `forward="onClick=target.onSave(data)"` */
export function analyseForward(page: PageContext, frame: Frame, source: Snippet): Block {
  return splitList(source).flatMap((entry): Block => {
    // An event without a target goes to the space owner under its own name.
    const match = FORWARD.exec(entry.text) ?? UNCHANGED.exec(entry.text);
    if (!match) {
      page.reporter.report('bad-attribute', entry.at(), {
        problem: `"${entry.text}" is no forward. Write it as onClick=target.onSave(data).`,
      });
      return [];
    }
    const [, event = 'onClick', , targetEvent = event] = match;
    const [target, data] = [group(entry, match, 2), group(entry, match, 4)];
    page.needs.triggers.add(event);
    page.needs.noteWords(targetEvent);
    return [
      {
        kind: 'forward',
        location: entry.at(),
        event,
        target: target ? valueOf(page, frame, target) : NULL,
        targetEvent,
        data: data?.text ? plainValueOf(page, frame, data) : undefined,
      },
    ];
  });
}

/** `fulfill="target.onClick=page.zul"`: `children` are built at the first of the events. */
export function analyseFulfill(page: PageContext, frame: Frame, source: Snippet, children: Block): Block {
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
    page.needs.triggers.add(match[2]);
    return [[target ? valueOf(page, frame, target) : NULL, match[2]] as const];
  });
  const body = uri ? [...children, ...analysePageAt(page, frame, uri)] : children;
  return conditions.length ? [{ kind: 'fulfill', conditions, body }] : body;
}
