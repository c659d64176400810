import {
  DecimalFormat,
  Labels,
  Messagebox,
  RemoteListModel,
  SimpleDateFormat,
  Toast,
  type ValidationContext,
} from 'zulc/runtime';
import { findCustomers, REGIONS, removeCustomer, saveCustomer, type Customer } from './back-end.js';

const label = Labels.getRequiredLabel;

export class CustomerList {
  readonly regions = REGIONS;
  readonly regionChoices = ['all', ...REGIONS];
  text = '';
  region = 'all';
  edited: Customer | null = null;

  readonly customers = new RemoteListModel<Customer>({
    fetch: (query) => findCustomers(this.text, this.region, query),
    key: ({ id }) => id,
    blockSize: 20,
  });

  day(date: Date): string {
    return new SimpleDateFormat(label('dayFormat')).format(date);
  }

  money(amount: number | null): string {
    return new DecimalFormat(label('moneyFormat')).format(amount ?? 0);
  }

  filter(): void {
    this.customers.restart();
  }

  edit({ customer }: { customer?: Customer }): void {
    this.edited = {
      id: 0,
      name: '',
      email: '',
      region: REGIONS[0],
      since: new Date(),
      revenue: 0,
      ...customer,
    };
  }

  checkEmail(context: ValidationContext): void {
    const { email } = context.property.value as Customer;
    if (email && !/^\S+@\S+\.\S+$/.test(email)) context.setInvalid(label('badEmail'), 'email');
  }

  async save(): Promise<void> {
    await saveCustomer(this.edited!);
    this.close();
    this.customers.refresh();
    Toast.show(label('saved'), 'success', 'bottom_right');
  }

  close(): void {
    this.edited = null;
  }

  async remove({ customer }: { customer: Customer }): Promise<void> {
    const question = label('confirmDelete', [customer.name]);
    const answer = await Messagebox.show(
      question,
      label('delete'),
      Messagebox.YES | Messagebox.NO,
      Messagebox.EXCLAMATION,
    );
    if (answer !== Messagebox.YES) return;
    await removeCustomer(customer.id);
    this.customers.refresh();
  }
}
