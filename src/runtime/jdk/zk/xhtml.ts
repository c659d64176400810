import { NativeText } from '../../widgets/native/native.js';
import { XhtmlElement } from '../../widgets/native/xhtml.js';

/** The base of `org.zkoss.zhtml.Li` and its siblings, whose constructors take no tag. */
export class XhtmlTag extends XhtmlElement {
  static elementName = '';

  constructor(text?: string) {
    super(new.target.elementName);
    if (text) this.appendChild(new NativeText(text));
  }

  /** Elements that a page declares count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isLibrary = Object.hasOwn(this, 'elementName');
    return isLibrary
      ? value instanceof XhtmlElement && value.tag === this.elementName
      : this.prototype.isPrototypeOf(Object(value));
  }
}

/** The class of an XHTML element, such as `li`. */
export function xhtmlClass(name: string): typeof XhtmlTag {
  return class extends XhtmlTag {
    static override elementName = name;
  };
}

export { NativeText as XhtmlText };
