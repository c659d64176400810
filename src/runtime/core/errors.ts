/** An error whose `name` is that of ZK's exception, so that translated Java can catch it by class. */
export function uiError(message: string, name = 'UiException'): Error {
  return Object.assign(new Error(message), { name });
}
