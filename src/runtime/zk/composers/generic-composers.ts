import type { Component } from '../../core/component.js';
import type { Event } from '../../core/event.js';
import { execution } from '../../core/execution.js';
import type { Page } from '../../core/page.js';
import { desktop } from '../desktop.js';
import { application } from '../web-app.js';
import { current } from '../executions.js';
import { queryValues } from '../../page/request.js';
import { session } from '../session/session.js';
import { alert } from '../../widgets/container/messagebox/messagebox.js';
import type { Composer } from '../../page/composer.js';
import { addEventListeners, addForwards, eventMethods, wireByName } from './convention.js';

/** A listener that passes each event to its method of the same name. */
export class GenericEventListener {
  onEvent(event: Event): unknown {
    return Reflect.get(this as object, event.name)?.call(this, event);
  }

  bindComponent(component: Component): void {
    for (const name of eventMethods(this)) component.addEventListener(name, this);
  }

  unbindComponent(component: Component): void {
    for (const name of eventMethods(this)) component.removeEventListener(name, this);
  }
}

/** A composer whose `onXxx` methods listen to its component. */
export class GenericComposer<C extends Component = Component>
  extends GenericEventListener
  implements Composer<C>
{
  protected getController(): object {
    return this;
  }

  doBeforeCompose(_page: Page, _parent: Component | null, info: object): unknown {
    return info;
  }

  doBeforeComposeChildren(_component: C): void {}

  doAfterCompose(component: C): void | Promise<void> {
    addEventListeners(component, this);
  }

  doCatch(_error: unknown): boolean {
    return false;
  }

  doFinally(): void {}
}

/** Also has each field that starts as null or undefined filled with the component or variable of its name. */
export class GenericAutowireComposer<C extends Component = Component> extends GenericComposer<C> {
  declare protected self: C;
  declare protected page: Page;
  declare protected spaceOwner: Component;
  declare protected arg: Map<string, unknown>;
  protected readonly desktop = desktop;
  protected readonly session = session;
  protected readonly application = application;
  protected readonly execution = current;
  protected readonly param = queryValues();

  protected get componentScope(): Map<string, unknown> {
    return this.self.attributes;
  }

  protected get spaceScope(): Map<string, unknown> {
    return this.spaceOwner.attributes;
  }

  protected get pageScope(): Map<string, unknown> {
    return this.page.attributes;
  }

  protected get desktopScope(): Map<string, unknown> {
    return desktop.attributes;
  }

  protected get sessionScope(): Map<string, unknown> {
    return session.attributes;
  }

  protected get applicationScope(): Map<string, unknown> {
    return application.attributes;
  }

  protected get requestScope(): Map<string, unknown> {
    return current.attributes;
  }

  override doBeforeComposeChildren(component: C): void {
    this.self = component;
    this.page = component.page ?? execution.page!;
    this.spaceOwner = component.spaceOwner ?? this.page;
    this.arg = current.arg;
  }

  override doAfterCompose(component: C): void | Promise<void> {
    if (!this.self) GenericAutowireComposer.prototype.doBeforeComposeChildren.call(this, component);
    wireByName(component, this);
    component.addEventListener('onCreate', () => wireByName(component, this), 1000);
    return super.doAfterCompose(component);
  }

  protected alert(message: unknown): void {
    alert(message);
  }
}

/** Also calls a method such as `onClick$save` for that event of the component with that id. */
export class GenericForwardComposer<C extends Component = Component> extends GenericAutowireComposer<C> {
  readonly #separator: string;

  constructor(separator = '$') {
    super();
    this.#separator = separator;
  }

  override doAfterCompose(component: C): void | Promise<void> {
    addForwards(component, this, this.#separator);
    return super.doAfterCompose(component);
  }
}
