// What only script can reach is added to every component here, so that pages without script do not carry it.
import './zk/script-api/compatibility-methods.js';
import './zk/script-api/component-methods.js';
import './zk/script-api/desktop-and-session.js';
import './zk/script-api/dialog-templates.js';
import './zk/script-api/lazy-features.js';
import './zk/script-api/page-methods.js';
import './zk/script-api/widget-methods.js';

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
} from './widgets/features/events.js';
export { LabelImageElement } from './widgets/base/label-image-element.js';
export * from './widgets/index.js';
export { Include } from './page/include/include.js';
export { HtmlMacroComponent } from './page/macro/macro.js';
export * from './model/index.js';
export * from './constraint/index.js';
export * from './format/index.js';
export { FulfillEvent } from './page/fulfill.js';
export { GenericInitiator, type Initiator } from './page/initiators.js';
export { mount, type MountOptions } from './page/embedding/mount.js';
export type { PageDefinition } from './page/page-definition.js';
export { Components, Path } from './zk/components.js';
export type { Composer, ComposerExt, FullComposer } from './page/composer.js';
export { ConventionWires } from './zk/composers/convention.js';
export { Router, type PageLoader, type RouterOptions } from './zk/router/router.js';
export { Events } from './zk/events.js';
export {
  GenericAutowireComposer,
  GenericComposer,
  GenericEventListener,
  GenericForwardComposer,
} from './zk/composers/generic-composers.js';
export { SelectorComposer } from './zk/composers/selector-composer.js';
export type { RequestHook } from './zk/requests.js';
export { DelegatingVariableResolver, Services, SpringUtil } from './zk/services.js';
export {
  Listen,
  Selectors,
  Subscribe,
  VariableResolver,
  Wire,
  WireVariable,
  type WireOptions,
} from './zk/composers/wiring.js';
export { Configuration, type WebAppInit } from './zk/configuration.js';
export { Desktop } from './zk/desktop.js';
export { BookmarkEvent, HistoryPopStateEvent } from './widgets/features/history-events.js';
export { WebApp } from './zk/web-app.js';
export { EventQueues, type EventQueue } from './zk/event-queues.js';
export { Execution, Executions } from './zk/executions.js';
export { Labels } from './zk/labels.js';
export { Library } from './core/library-properties.js';
export { Session, Sessions } from './zk/session/session.js';
export {
  AfterCompose,
  Command,
  DefaultCommand,
  DefaultGlobalCommand,
  DependsOn,
  Destroy,
  GlobalCommand,
  Init,
  NotifyChange,
} from './bind/annotations.js';
export { NotifyCommand, ToClientCommand, ToServerCommand } from './bind/client-commands.js';
export { MatchMedia } from './bind/media-queries.js';
export { ProxyHelper, SimpleForm } from './bind/form-proxies.js';
export { BinderCtrl, GlobalCommandEvent } from './bind/global-commands.js';
export { HistoryPopState } from './bind/history.js';
export { AuInvoke, AuScript } from './zk/client-engine/responses.js';
export { BindUtils } from './bind/bind-utils.js';
export { BindComposer, DefaultBinder } from './bind/bind-composer.js';
export { Binder } from './bind/binder.js';
export { BindContext } from './bind/context.js';
export type { FormStatus } from './bind/draft.js';
export { Converter } from './bind/converter-and-validator-calls.js';
export { AnnotateDataBinder, AnnotateDataBinder as DataBinder } from './bind/older-binder.js';
export {
  AbstractValidator,
  ValidationContext,
  ValidationMessages,
  type SavedProperty,
  type Validator,
} from './bind/validation.js';
export { Clients } from './zk/clients.js';
export { setErrorHandler } from './zk/error-handler.js';
export type { BindingMethods } from './bind/binder-methods.js';
export type { PreferenceValues, StoredPreferences } from './theme/preference-values.js';
export { Preferences, type PreferenceStore } from './theme/preferences.js';
export { StandardTheme, Theme, ThemeOrigin, ThemeRegistry } from './theme/registry.js';
export { ThemeFns, Themes, type ThemeProvider, type ThemeResolver } from './theme/themes.js';
