import { variadic } from '../lang/format.js';
import { print } from '../language/print.js';
import type { Dynamic } from '../language/types.js';

type Channel = 'debug' | 'info' | 'warn';

/** A level of java.util.logging. */
export class Level {
  static readonly SEVERE: Level = new Level('warn');
  static readonly WARNING: Level = new Level('warn');
  static readonly INFO: Level = new Level('info');
  static readonly CONFIG: Level = new Level('debug');
  static readonly FINE: Level = new Level('debug');
  static readonly FINER: Level = new Level('debug');
  static readonly FINEST: Level = new Level('debug');

  private constructor(readonly channel: Channel) {}
}

/** The loggers of SLF4J, Log4j, Commons Logging, ZK and the JDK, which all write to the browser's console. */
export class Logger {
  private constructor(readonly name: string) {}

  static getLogger(source: Dynamic = ''): Logger {
    return new Logger(source.name ?? source);
  }

  static getLog(source: unknown): Logger {
    return Logger.getLogger(source);
  }

  static lookup(source: unknown): Logger {
    return Logger.getLogger(source);
  }

  /** Fills `{}` and `{0}` from the arguments, and hands the rest, such as an error, to the console. */
  #write(channel: Channel, message: unknown, given: unknown[]): void {
    const args = variadic(given);
    let used = 0;
    const text = print(typeof message === 'function' ? message() : message).replace(
      /\{(\d*)\}/g,
      (blank, index) => {
        const at = index === '' ? used : Number(index);
        used = Math.max(used, at + 1);
        return at < args.length ? print(args[at]) : blank;
      },
    );
    console[channel]('%s', `${this.name}: ${text}`, ...args.slice(used));
  }

  log(level: Level, message: unknown, ...args: unknown[]): void {
    this.#write(level.channel, message, args);
  }

  isLoggable(level: Level): boolean {
    return level.channel !== 'debug';
  }

  trace(message: unknown, ...args: unknown[]): void {
    this.#write('debug', message, args);
  }

  debug(message: unknown, ...args: unknown[]): void {
    this.#write('debug', message, args);
  }

  fine(message: unknown, ...args: unknown[]): void {
    this.#write('debug', message, args);
  }

  finer(message: unknown, ...args: unknown[]): void {
    this.#write('debug', message, args);
  }

  info(message: unknown, ...args: unknown[]): void {
    this.#write('info', message, args);
  }

  warn(message: unknown, ...args: unknown[]): void {
    this.#write('warn', message, args);
  }

  warning(message: unknown, ...args: unknown[]): void {
    this.#write('warn', message, args);
  }

  error(message: unknown, ...args: unknown[]): void {
    this.#write('warn', message, args);
  }

  severe(message: unknown, ...args: unknown[]): void {
    this.#write('warn', message, args);
  }

  fatal(message: unknown, ...args: unknown[]): void {
    this.#write('warn', message, args);
  }

  isTraceEnabled(): boolean {
    return this.isLoggable(Level.FINEST);
  }

  isDebugEnabled(): boolean {
    return this.isLoggable(Level.FINE);
  }

  isInfoEnabled(): boolean {
    return this.isLoggable(Level.INFO);
  }

  isWarnEnabled(): boolean {
    return this.isLoggable(Level.WARNING);
  }

  isErrorEnabled(): boolean {
    return this.isLoggable(Level.SEVERE);
  }
}

const context = /* @__PURE__ */ new Map<string, string>();

/** The context of SLF4J and Log4j. It is kept for code that reads it, and the console does not show it. */
export class MDC {
  static put(key: string, value: string): void {
    context.set(key, value);
  }

  static get(key: string): string | null {
    return context.get(key) ?? null;
  }

  static remove(key: string): void {
    context.delete(key);
  }

  static clear(): void {
    context.clear();
  }
}

/** SLF4J's, and the tuple that it gives. */
export class MessageFormatter {
  private constructor(readonly message: string) {}

  static format(pattern: string, ...args: unknown[]): MessageFormatter {
    return MessageFormatter.arrayFormat(pattern, args);
  }

  static arrayFormat(pattern: string, args: unknown[] | null): MessageFormatter {
    const rest = [...(args ?? [])];
    const fill = (blank: string): string =>
      !rest.length ? blank : blank === '{}' ? print(rest.shift()) : '{}';
    return new MessageFormatter(pattern && pattern.replace(/\\?\{\}/g, fill));
  }
}
