import type { Component } from '../core/component.js';

/** Set once a class has wired members, so that pages without any do not carry the wiring. */
export const wiringHooks: {
  macro?: (macro: Component) => void;
  variables?: (view: Component, viewModel: object) => void;
} = {};
