// What only script can reach is added to every component here, so that pages without script do not carry it.
import './scripting/component-api.js';
import './scripting/environment.js';
import './scripting/lazy-features.js';
import './scripting/rare-api.js';

export { Component } from './core/component.js';
export { Event, type EventListener } from './core/event.js';
export { CreateEvent, ForwardEvent, OpenEvent } from './core/events.js';
export { HtmlBasedComponent } from './core/html-based-component.js';
export { MouseEvent } from './core/mouse.js';
export { Page } from './core/page.js';
export { prop, withProperties, type Property } from './core/property.js';
export type { ForEachStatus, Template } from './core/template.js';
export {
  AfterSizeEvent,
  ClientInfoEvent,
  DropEvent,
  KeyEvent,
  SwipeEvent,
  VisibilityChangeEvent,
} from './features/events.js';
export { LabelImageElement } from './widgets/base/label-image-element.js';
export * from './widgets/index.js';
export * from './model/index.js';
export * from './constraint/index.js';
export * from './format/index.js';
export { FulfillEvent } from './build/fulfill.js';
export { GenericInitiator, type Initiator } from './build/initiators.js';
export { mount, type MountOptions } from './build/mount.js';
export type { PageDefinition } from './build/page-definition.js';
export { Components, Path } from './compose/components.js';
export type { Composer, ComposerExt, FullComposer } from './compose/composer.js';
export { ConventionWires } from './compose/convention.js';
export { Events } from './compose/events.js';
export {
  GenericAutowireComposer,
  GenericComposer,
  GenericEventListener,
  GenericForwardComposer,
} from './compose/generic-composers.js';
export { SelectorComposer } from './compose/selector-composer.js';
export { DelegatingVariableResolver, Services, SpringUtil } from './compose/services.js';
export {
  Listen,
  Selectors,
  Subscribe,
  VariableResolver,
  Wire,
  WireVariable,
  type WireOptions,
} from './compose/wiring.js';
export { Configuration, type WebAppInit } from './environment/configuration.js';
export { BookmarkEvent, Desktop, HistoryPopStateEvent } from './environment/desktop.js';
export { WebApp } from './environment/web-app.js';
export { EventQueues, type EventQueue } from './environment/event-queues.js';
export { Execution, Executions } from './environment/executions.js';
export { Labels } from './environment/labels.js';
export { Library } from './environment/library.js';
export { Session, Sessions } from './environment/session.js';
export {
  AfterCompose,
  Command,
  DefaultCommand,
  DefaultGlobalCommand,
  DependsOn,
  Destroy,
  GlobalCommand,
  Init,
  MatchMedia,
  NotifyChange,
} from './bind/annotations.js';
export { NotifyCommand, ToClientCommand, ToServerCommand } from './bind/client-commands.js';
export { HistoryPopState } from './bind/history.js';
export { AuInvoke, AuScript } from './client/responses.js';
export { BindUtils } from './bind/bind-utils.js';
export { BindComposer, DefaultBinder } from './bind/bind-composer.js';
export { Binder } from './bind/binder.js';
export { BindContext } from './bind/context.js';
export type { FormStatus } from './bind/draft.js';
export { Converter } from './bind/helpers.js';
export { AnnotateDataBinder, AnnotateDataBinder as DataBinder } from './bind/older-binder.js';
export {
  AbstractValidator,
  ValidationContext,
  ValidationMessages,
  type SavedProperty,
  type Validator,
} from './bind/validation.js';
export { Clients } from './environment/clients.js';
export { setErrorHandler } from './environment/error-handler.js';
export type { BindingMethods } from './bind/binder-api.js';
export type { PreferenceValues, StoredPreferences } from './theme/preference-values.js';
export { Preferences, type PreferenceStore } from './theme/preferences.js';
export { StandardTheme, ThemeOrigin, ThemeRegistry } from './theme/registry.js';
export { ThemeFns, Themes, type ThemeProvider, type ThemeResolver } from './theme/themes.js';
