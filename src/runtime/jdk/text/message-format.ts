import { formatMessage } from '../../format/message-pattern.js';
import { variadic } from '../lang/format.js';
import { print } from '../language/print.js';
import type { Locale } from '../util/locale.js';

export class MessageFormat {
  constructor(
    private readonly pattern: string,
    private readonly locale?: Locale,
  ) {}

  static format(pattern: string, ...args: unknown[]): string {
    return new MessageFormat(pattern).format(variadic(args));
  }

  format(args: unknown[]): string {
    return formatMessage(this.pattern, args, this.locale, print);
  }
}
