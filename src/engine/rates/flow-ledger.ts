import type { Day } from "../calendar/day";
import type { Curve } from "./market";

/** Worth `amount`, discounted from the payment day, times the growth of `curve` from start to end if there is one. */
export interface NetFlow {
  readonly amount: number;
  readonly paymentDay: Day;
  readonly curve: Curve | null;
  readonly start: Day;
  readonly end: Day;
}

interface Entry extends NetFlow {
  amount: number;
  /** Another of the same payment day. */
  readonly next: Entry | undefined;
}

/** Adds up the amounts that share their dates and curve. */
export class FlowLedger {
  private readonly byPaymentDay = new Map<Day, Entry>();

  constructor(readonly discountCurve: Curve) {}

  addCash(amount: number, paymentDay: Day): void {
    this.add(amount, paymentDay, null, paymentDay, paymentDay);
  }

  addGrowth(amount: number, paymentDay: Day, curve: Curve, start: Day, end: Day): void {
    // Growing and discounting on one curve over the same days cancel.
    const cancels = curve === this.discountCurve && end === paymentDay;
    this.add(amount, cancels ? start : paymentDay, cancels ? null : curve, start, cancels ? start : end);
  }

  private add(amount: number, paymentDay: Day, curve: Curve | null, start: Day, end: Day): void {
    const next = this.byPaymentDay.get(paymentDay);
    let entry = next;
    while (entry && !(entry.curve === curve && entry.start === start && entry.end === end)) entry = entry.next;
    if (entry) entry.amount += amount;
    else this.byPaymentDay.set(paymentDay, { amount, paymentDay, curve, start, end, next });
  }

  /** By payment day. */
  flows(): NetFlow[] {
    const flows: NetFlow[] = [];
    new Int32Array([...this.byPaymentDay.keys()]).sort().forEach((day) => {
      for (let entry = this.byPaymentDay.get(day); entry; entry = entry.next) if (entry.amount !== 0) flows.push(entry);
    });
    return flows;
  }
}
