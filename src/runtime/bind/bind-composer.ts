import type { Composer } from '../page/composer.js';
import type { Component } from '../core/component.js';
import { provideFormsAndLists } from './binder-methods.js';
import { Binder, binderOf } from './binder.js';
import * as formsAndLists from './forms-and-lists.js';
import { composed, viewModel } from './view-model.js';

/** A composer with a binder. Where the page names no view model, the composer is its own, as `vm`. */
export class BindComposer<C extends Component = Component> implements Composer<C> {
  #view: C | undefined;

  get binder(): Binder {
    return binderOf(this.#view!);
  }

  get viewModel(): unknown {
    return this.binder.viewModel;
  }

  doBeforeComposeChildren(view: C): void {
    provideFormsAndLists(formsAndLists);
    this.#view = view;
    if (this.binder.view !== view) viewModel(null, view, 'vm', this.constructor.name, () => this);
  }

  doAfterCompose(view: C): void {
    if (this.binder.waiting) composed(view);
  }

  notifyChange(bean: unknown, property: string): void {
    this.binder.notifyChange(bean, property);
  }
}

/** A binder that code makes and then gives its view, with `init`. */
export class DefaultBinder<ViewModel = unknown> extends Binder<ViewModel> {
  constructor(queueName: string | null = '', queueScope: string | null = '') {
    super();
    provideFormsAndLists(formsAndLists);
    this.queueName = queueName ?? '';
    this.queueScope = queueScope ?? '';
  }
}
