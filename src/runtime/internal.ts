// What generated code calls. None of it is a promise to users.
export { enable } from './core/feature.js';
export * from './widgets/features/index.js';
export * from './widgets/index.js';
export { Include } from './page/include/include.js';
export { HtmlMacroComponent } from './page/macro/macro.js';
export { loadIconsOnDemand } from './widgets/icons/load-icons.js';
export { assign } from './page/assign.js';
export { addFunctionMapper, callMapped, instantiate } from './page/classes.js';
export { composeInto } from './page/composition.js';
export { annotate, setAttribute } from './page/custom-attributes.js';
export { forEach, itemsOf } from './page/for-each.js';
export { forward } from './page/forward.js';
export { fulfill } from './page/fulfill.js';
export { addToHead, runInHead, setRootAttributes, stylePage } from './page/head.js';
export { initiate } from './page/initiators.js';
export { at } from './page/locate.js';
export { lookup } from './page/lookup.js';
export { startSite } from './page/start-site.js';
export { mountPage } from './page/mount.js';
export { mount } from './page/embedding/mount.js';
export { resumeInPage } from './core/resume.js';
export {
  buildPage,
  inlineMacro,
  lazyPages,
  namedPages,
  preloadNamedPages,
  preloadPages,
  requirePage,
} from './page/other-pages.js';
export { definePage } from './page/page-definition.js';
export { defineTemplate } from './page/templates.js';
export {
  allowGlobals,
  asScriptValue,
  installClientGlobals,
  publishGlobals,
} from './zk/client-engine/globals.js';
export { useClientBinder } from './zk/client-engine/client-binder.js';
export { listenAsClient } from './zk/client-engine/client-event.js';
export { useJQuery } from './zk/client-engine/jquery.js';
export { knowScript } from './zk/client-engine/known-scripts.js';
export { overrideWidget, overrideWidgetLater } from './zk/client-engine/overrides.js';
export { useClientUtilities } from './zk/client-engine/utilities.js';
export { useWidgetClasses } from './zk/client-engine/widget-classes.js';
export { compose } from './zk/composers/compose.js';
export type { Component } from './core/component.js';
export { addStyles } from './core/styles.js';
export { site } from './core/url.js';
export * as core from './zk/core-functions.js';
export * as implicit from './zk/implicit-objects.js';
export * as el from './page/expressions/index.js';
export { Configuration } from './zk/configuration.js';
export { order } from './core/execution.js';
export { redirect } from './zk/executions.js';
export { addGlobalFile } from './zk/global-files.js';
export { useLabels } from './zk/labels.js';
export { Library } from './core/library-properties.js';
export { revivable } from './core/revivable.js';
export { useSession } from './zk/session/session.js';
export { forLocale } from './format/locale.js';
export { listenToDom, setClientAttribute } from './widgets/native/dom-attributes.js';
export { markupText } from './page/markup-text.js';
export { DocumentPart, NativeElement, NativeText } from './widgets/native/native.js';
export { NativeTemplate, NativeTree } from './widgets/native/native-tree.js';
export { XhtmlElement } from './widgets/native/xhtml.js';
export { deferScript, handle, runScript, type ImplicitNames } from './zk/zscript.js';
export type { Untyped } from './core/untyped.js';
export * as bind from './bind/index.js';
export { hot } from './dev/hot.js';
export { types } from './page/expressions/types.js';
export { orStandIn, previewIsIncomplete } from './dev/preview.js';
export { createMacro } from './page/macro/macro.js';
export { restoreLook } from './theme/preferences.js';
export { ThemeFns } from './theme/themes.js';
export { provideBean } from './zk/beans.js';
export { useCurrentUser } from './zk/current-user.js';
