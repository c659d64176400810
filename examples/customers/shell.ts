import { Executions, Labels, Preferences } from 'zulc/runtime';

export class Shell {
  view = 'list';

  show({ view }: { view: string }): void {
    this.view = view;
  }

  /** Labels and formats follow the locale from the next load. */
  async switchLanguage(): Promise<void> {
    await Preferences.set('locale', Labels.getRequiredLabel('otherLocale'));
    Executions.sendRedirect(null);
  }
}
