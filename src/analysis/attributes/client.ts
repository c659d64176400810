// Attributes for the DOM and for ZK's client-side widget.
import type { Attribute } from '../../parser/tree.js';
import { isInternal } from '../../runtime/zk/client-engine/vocabulary.js';
import type { Frame, PageContext } from '../context.js';
import { valueOf } from '../el/values.js';
import { asExpression } from '../script/as-expression.js';
import { clientFunction } from '../script/client-function.js';
import type { Block } from '../tree/statements.js';
import { isEventName } from './listener.js';

/** `onclick="…"` or a `javascript:` link. Undefined for any other attribute. */
export function analyseDomHandler(
  page: PageContext,
  frame: Frame,
  { name, value }: Attribute,
): Block | undefined {
  const isScriptUrl = name === 'href' && /^\s*javascript:/i.test(value.text);
  if (!isScriptUrl && !/^on[a-z]+$/i.test(name)) return undefined;
  const code = isScriptUrl ? value.slice(value.text.indexOf(':') + 1) : value;
  return [
    {
      kind: 'client',
      role: 'dom-listener',
      name: isScriptUrl ? 'click' : name.slice(2).toLowerCase(),
      value: clientFunction(page, frame, code, isScriptUrl ? 'link' : 'handler'),
    },
  ];
}

/** `w:setValue="function …"`, or a field of the widget. */
function analyseOverride(page: PageContext, frame: Frame, { name, value, location }: Attribute): Block {
  const isMethod = /^(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*function\b/.test(value.text);
  if (name === 'use' || (isMethod && isInternal(name))) {
    const what = name === 'use' ? 'A widget class' : `The method ${name}`;
    const advice = 'To change how a component is drawn, extend its class and name that in use="…".';
    page.reporter.report('client-api', location, { what, advice });
  }
  if (name === 'use' || !value.text.trim()) return [];
  const make = clientFunction(page, frame, asExpression(value), 'value');
  return [{ kind: 'client', role: isMethod ? 'widget-method' : 'widget-field', name, value: make }];
}

/** The `client` and `client/attribute` namespaces. */
export function analyseClientAttribute(page: PageContext, frame: Frame, attribute: Attribute): Block {
  const { name, value, namespace, qualifiedName } = attribute;
  if (namespace !== 'client') {
    const domName = namespace === 'client/attribute' ? name : qualifiedName;
    return (
      analyseDomHandler(page, frame, attribute) ?? [
        { kind: 'client', role: 'attribute', name: domName, value: valueOf(page, frame, value) },
      ]
    );
  }
  if (!isEventName(name)) return analyseOverride(page, frame, attribute);
  page.needs.triggers.add(name);
  return [
    { kind: 'client', role: 'widget-listener', name, value: clientFunction(page, frame, value, 'handler') },
  ];
}
