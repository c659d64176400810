import { application, type WebApp } from '../../zk/web-app.js';
import { PREFERRED_LOCALE, PREFERRED_TIME_ZONE } from '../../zk/session/preferred-locale.js';
import { setLocale } from '../../format/locale.js';
import { setTimeZone } from '../../format/time-zone.js';
import { hashOf, same } from '../language/equality.js';
import { print } from '../language/print.js';
import type { Dynamic, int } from '../language/types.js';
import { Locale } from '../util/locale.js';
import { TimeZone } from '../util/time-zone.js';

export class Attributes {
  static readonly PREFERRED_LOCALE: string = PREFERRED_LOCALE;
  static readonly PREFERRED_TIME_ZONE: string = PREFERRED_TIME_ZONE;
}

export class WebApps {
  static getCurrent(): WebApp {
    return application;
  }
}

export class Locales {
  static getCurrent(): Locale {
    return Locale.getDefault();
  }

  static getThreadLocal(): Locale {
    return Locale.getDefault();
  }

  /** Gives the locale that was in use. */
  static setThreadLocal(locale: Locale | null): Locale {
    const old = Locale.getDefault();
    setLocale(locale);
    return old;
  }

  static getLocale(name: string): Locale {
    return Locale.forLanguageTag(name.replaceAll('_', '-'));
  }
}

export class TimeZones {
  static getCurrent(): TimeZone {
    return TimeZone.getDefault();
  }

  static getThreadLocal(): TimeZone {
    return TimeZone.getDefault();
  }

  static setThreadLocal(zone: TimeZone | null): TimeZone {
    const old = TimeZone.getDefault();
    setTimeZone(zone);
    return old;
  }

  static getTimeZone(name: string): TimeZone {
    return TimeZone.getTimeZone(name);
  }
}

const ENTITIES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&#034;',
  "'": '&#039;',
};

export class XMLs {
  static escapeXML(text: string): string {
    return text?.replace(/[<>&"']/g, (sign) => ENTITIES[sign]);
  }

  static encodeText(text: string): string {
    return text?.replace(/[<>&]/g, (sign) => ENTITIES[sign]);
  }

  static encodeAttribute(text: string): string {
    return XMLs.escapeXML(text);
  }
}

export class Pair<X = Dynamic, Y = Dynamic> {
  constructor(
    readonly x: X,
    readonly y: Y,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Pair && same(this.x, other.x) && same(this.y, other.y);
  }

  hashCode(): int {
    return hashOf(this.x) ^ hashOf(this.y);
  }

  toString(): string {
    return `(${print(this.x)}, ${print(this.y)})`;
  }
}
