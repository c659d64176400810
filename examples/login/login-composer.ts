import {
  Executions,
  Listen,
  SelectorComposer,
  Wire,
  WireVariable,
  type Label,
  type Textbox,
} from 'zulc/runtime';
import './accounts.js';
import type { Accounts } from './accounts.js';
import { messageOf } from './api.js';

export class LoginComposer extends SelectorComposer {
  @Wire('#name') name!: Textbox;
  @Wire('#password') password!: Textbox;
  @Wire('#problem') problem!: Label;
  @WireVariable accounts!: Accounts;

  @Listen('onClick = #signIn; onOK = window')
  signIn(): Promise<void> {
    return this.#enter(this.accounts.signIn(this.name.value, this.password.value));
  }

  @Listen('onClick = #register')
  register(): Promise<void> {
    return this.#enter(this.accounts.register(this.name.value, this.password.value));
  }

  async #enter(attempt: Promise<unknown>): Promise<void> {
    try {
      await attempt;
      Executions.sendRedirect('/to-do/index.zul');
    } catch (error) {
      this.problem.value = messageOf(error);
    }
  }
}
