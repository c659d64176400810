import { annotation } from '../page/decorated-members.js';

type Names = (string | string[])[];

/** As an option on a class: the methods of its base classes that are not called, by name. Translated Java says this. */
type LifeCycle = [options?: { except?: readonly string[]; superclass?: boolean }];

/** Called before the view's components are built, with the arguments of `@init`. */
export const Init = /* @__PURE__ */ annotation<LifeCycle>();
/** Called when the view's components are built, before the bindings load. */
export const AfterCompose = /* @__PURE__ */ annotation<LifeCycle>();
/** A component that is told when it has its attributes and children. */
export interface AfterCompose {
  afterCompose(): void;
}
/** Called when the view leaves its page. */
export const Destroy = /* @__PURE__ */ annotation<LifeCycle>();
/** Marks a method as a command, under its own name or those given. */
export const Command = /* @__PURE__ */ annotation<Names>();
export const GlobalCommand = /* @__PURE__ */ annotation<Names>();
/** Takes the commands that no other method does. */
export const DefaultCommand = /* @__PURE__ */ annotation<[]>();
export const DefaultGlobalCommand = /* @__PURE__ */ annotation<[]>();
/** Reloads these properties after the command or setter, even if their values are the same. `*` stands for all. */
export const NotifyChange = /* @__PURE__ */ annotation<Names>();
/** Reloads this property whenever one of those is notified. */
export const DependsOn = /* @__PURE__ */ annotation<Names>();
