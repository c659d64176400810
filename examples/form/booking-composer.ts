import {
  Listen,
  SelectorComposer,
  Wire,
  type Checkbox,
  type Intbox,
  type Label,
  type Textbox,
} from 'zulc/runtime';

export class BookingComposer extends SelectorComposer {
  @Wire('#name') name!: Textbox;
  @Wire('#email') email!: Textbox;
  @Wire('#guests') guests!: Intbox;
  @Wire('#outside') outside!: Checkbox;
  @Wire('#result') result!: Label;

  /** Reading a value that breaks its constraint shows the error, and ends the listener. */
  @Listen('onClick = #book; onOK = window')
  book(): void {
    const { name, email, guests, outside } = this;
    this.result.value = `${name.value} (${email.value}): ${guests.value} ${outside.checked ? 'outside' : 'inside'}`;
  }
}
