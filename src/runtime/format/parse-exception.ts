/** Text that does not fit a format. */
export class ParseException extends Error {
  override name = 'ParseException';

  constructor(
    message: string,
    readonly errorOffset = 0,
  ) {
    super(message);
  }
}
