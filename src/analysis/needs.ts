import type { Location } from '../diagnostics/source-file.js';
import { ways } from '../java/reach/ways.js';
import type { Text, TextParts } from '../project/mentions.js';

/** The parts of the runtime that ship only where something needs them. */
export type RuntimePart =
  | 'script-api'
  | 'look'
  | 'session'
  | 'current-user'
  | 'labels'
  | 'icon-loader'
  | 'named-pages'
  | 'client-engine'
  | 'jquery'
  | 'widget-classes'
  | 'client-utilities'
  | 'client-binder';

/**
 * When a page must be there: on the line after its use, or once it is asked for. A `named` page is one whose path is
 * merely a string of some code. It loads on demand, unless the page also builds components from a variable path.
 */
export type Urgency = 'at-once' | 'on-demand' | 'named';

export interface PageNeed {
  readonly path: TextParts;
  readonly urgency: Urgency;
  readonly location: Location;
}

/** A Spring bean, as the module that makes it. */
export interface BeanNeed {
  /** The name that its definition gives it, which may not be the one that it is asked for by. */
  readonly ownName: string;
  readonly path: string;
  readonly exported: string;
  readonly scope: 'singleton' | 'prototype' | 'session';
  readonly location: Location;
}

const ICON = /z-icon-([a-z\d-]+)/g;
/** `z-icon-` with the rest of the name still to come. */
const OPEN_ICON = /z-icon-(?:[a-z\d-]*-)?(?![a-z\d*-])/;
const WORD = /^\s*([\p{L}_$][\p{L}\p{N}_$-]*)(?:\s+(?:asc|desc))?\s*$/iu;
const LONGEST_WORD_LIST = 400;

/** What one file needs besides its own code. Analysis notes it, and the link phase provides it. */
export class Needs {
  readonly parts = new Set<RuntimePart>();
  /** The properties and events that may need a feature. */
  readonly triggers = new Set<string>();
  /** The files of the project that it imports: pages, classes and other modules, each with a place that names it. */
  readonly modules = new Map<string, Location>();
  /** Those of them that are imported for what they do when they load. */
  readonly effects = new Set<string>();
  /** Pages that are known only by their paths. */
  readonly pages: PageNeed[] = [];
  readonly beans = new Map<string, BeanNeed>();
  /** The classes of the beans that it gets by a name alone, so that no Java type says which of their methods it calls. */
  readonly namedBeans = new Set<string>();
  readonly icons = new Set<string>();
  /** The library properties that it reads by name. */
  readonly settings = new Map<string, Location>();
  /** Its strings that are names of library properties, which count where it also reads one by a variable name. */
  readonly possibleSettings = new Map<string, Location>();
  readsVariableSetting = false;
  /** The ways in which it may reach members of Java classes. */
  readonly reaches = new Set<string>();
  /** Its texts that look like paths, by which a build tells the data files that something names. */
  readonly paths: Text[] = [];

  noteModule(file: string, location: Location): void {
    if (!this.modules.has(file)) this.modules.set(file, location);
  }

  noteEffect(file: string, location: Location): void {
    this.noteModule(file, location);
    this.effects.add(file);
  }

  /** Notes a name that is looked up at run time, and so may be any member's. */
  noteName(name: string): void {
    this.reaches.add(ways.byName(name));
    // `save$int` is one overload of `save`, and `Outer$Inner` a nested class.
    if (name.includes('$')) for (const piece of name.split('$')) this.reaches.add(ways.byName(piece));
  }

  /** Notes the names in a string such as `save`, `owner.name` or `auto(name, age desc)`. */
  noteWords(text: string): void {
    if (text.length > LONGEST_WORD_LIST) return;
    for (const piece of text.split(/[.,()[\]']/)) {
      const word = WORD.exec(piece)?.[1];
      if (word) this.reaches.add(ways.byWord(word));
    }
  }

  /** Notes the icons and the files that a text may name. */
  noteText(text: Text): void {
    let isPath = false;
    for (const part of text.parts) {
      if (part === null) continue;
      isPath ||= /\/|\.[a-z]/i.test(part);
      if (!part.includes('z-icon-')) continue;
      for (const [, name] of part.matchAll(ICON)) this.icons.add(name);
      if (OPEN_ICON.test(part)) this.parts.add('icon-loader');
    }
    if (isPath) this.paths.push(text);
  }

  /** Notes the texts that a property is given. If it takes icons and they are not all known, any icon may be asked for. */
  noteValue(property: string, texts: () => readonly TextParts[]): void {
    if (/[iI]conSclass(?:es)?$/.test(property) && texts().some((parts) => parts.includes(null)))
      this.parts.add('icon-loader');
  }
}
