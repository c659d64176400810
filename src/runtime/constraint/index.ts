export type { ClientConstraint, Constraint, CustomConstraint } from './constraint.js';
export { setMessages, type Messages } from '../messages/messages.js';
export {
  SimpleConstraint,
  SimpleConstraint as SimpleDoubleSpinnerConstraint,
  SimpleConstraint as SimpleSpinnerConstraint,
} from './simple-constraint.js';
export { SimpleDateConstraint } from './simple-date-constraint.js';
export { WrongValueException, WrongValuesException } from './wrong-value-exception.js';
