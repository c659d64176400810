import { Executions, Services, type Initiator, type Page } from 'zulc/runtime';
import './accounts.js';
import type { Accounts } from './accounts.js';

/** Sends a visitor who is not signed in to the sign-in page. This is a courtesy: it is the server that guards the data. */
export class SignedIn implements Initiator {
  async doInit(page: Page): Promise<void> {
    const name = await Services.get<Accounts>('accounts')!.currentUser();
    if (name) page.setAttribute('user', name);
    else Executions.sendRedirect('/login/index.zul');
  }
}
