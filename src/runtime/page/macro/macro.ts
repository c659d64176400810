import { requirePage } from '../other-pages.js';
import { wiringHooks } from '../wiring-hooks.js';
import { PageHost } from '../page-host.js';

let pageOfNext = '';

/** Makes a macro whose class may call `compose` in its constructor, and so must know its page by then. */
export function createMacro<Macro>(uri: string, create: () => Macro): Macro {
  pageOfNext = uri;
  try {
    return create();
  } finally {
    pageOfNext = '';
  }
}

function takePage(): string {
  const uri = pageOfNext;
  pageOfNext = '';
  return uri;
}

/** A component that is written as a page. A subclass has its `@Wire` and `@Listen` members wired. */
export class HtmlMacroComponent extends PageHost {
  static override tag = 'macro';

  /** The path of the page. */
  macroURI: string = takePage();
  #isComposed = false;

  afterCompose(): void {
    if (!this.#isComposed) this.compose();
  }

  /** Builds the children anew, with the arguments as they are now. */
  recreate(): void {
    this.clearContent();
    this.compose();
  }

  /** Builds the children. A subclass may call it from its constructor. */
  protected compose(): void {
    this.#isComposed = true;
    this.setDynamicProperty('includer', this);
    this.buildContent(requirePage(this.pageScope, this.macroURI), {});
    wiringHooks.macro?.(this);
  }
}
