import { DROP } from '@/lib/testing/proxy-server';
import type { Extension } from '../extension';
import { button, dialog } from '../steps';
import { FAULTS, type Fault } from './faults';
import type { Node } from './node';
import { until, type Person } from './person';
import type { Round } from './plan';
import type { FaultProxy, Held } from './proxy';

export interface Stage {
  node: Node;
  proxy: FaultProxy;
  person: Person;
  wallet: Extension;
  /** Enough to pay the fee with, and too little to move the coins. */
  tooLittleGas: number;
  /** An amount that no other payment has. */
  nextAmount: () => bigint;
}

/** One payment, or two, under one fault. Each step waits for proof, and none for a time. */
export class Play {
  private fault: Fault | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly round: Round,
  ) {}

  private get tab() {
    return this.stage.person.tabs[this.round.tab];
  }

  private get otherTab() {
    return this.stage.person.tabs[1 - this.round.tab];
  }

  async run() {
    const { node, proxy, person, wallet, nextAmount, tooLittleGas } = this.stage;
    const { fault, moment, twist, fails } = this.round;
    // A node that lags from here on lacks at least one of this account's transactions.
    if (fault === 'lag') this.fault = await FAULTS.lag(node);
    if (fault === 'lag' && moment === 'the checks') await this.payUndisturbed();
    if (twist === 'a reload as the wallet signs') await this.reloadWhileSigning();
    wallet.edits = fails ? { gas: tooLittleGas } : {};

    const [units, second] = [nextAmount(), nextAmount()];
    const together = twist === 'both tabs signing at once';
    proxy.hold(units);
    await person.review(this.tab, units);
    if (together) await person.review(this.otherTab, second);
    // Only the tracking asks the index anything, so its loss cannot strike the checks.
    const early = moment === 'the checks' && fault !== 'no-index';
    if (early) await this.spoilChecks(units);
    if (together && !early) await this.signInBothTabs();

    await this.pressUntilBroadcast(this.tab, units);
    const held = proxy.held.get(units);
    if (twist === 'a reload during the broadcast') await this.tab.reload();
    if (twist === 'the tab closed during the broadcast') await person.replaceTab(this.round.tab);
    if (early) {
      if (twist === 'a reload while it is pending') await this.tab.reload();
      held.answer(await held.forward());
    } else await this.spoilBroadcast(held);

    if (together) {
      await this.pressUntilBroadcast(this.otherTab, second);
      // The fault may have taken this one too.
      await node.passEveryTimeout();
    }
    await until('every transaction to settle', person.allSettled);
    for (const tab of person.tabs) await person.closeDialog(tab);
    wallet.edits = {};
  }

  private wasBroadcast(units: bigint) {
    return this.stage.proxy.broadcasts.some((broadcast) => broadcast.units === units);
  }

  private pressUntilBroadcast(tab, units: bigint) {
    return until(`a broadcast of ${units}`, async () => {
      if (!this.wasBroadcast(units)) await this.stage.person.pressOn(tab);
      return this.wasBroadcast(units);
    });
  }

  private async begin() {
    const { node, proxy } = this.stage;
    this.fault ??= await FAULTS[this.round.fault](node);
    proxy.begin(this.round.fault, this.fault);
  }

  /** Gives a test of whether the fault has since met so many requests with this call in them. */
  private strikesFromNow(method: string, times = 1) {
    const { strikes } = this.stage.proxy;
    const from = strikes.length;
    return () => strikes.slice(from).filter((one) => one.methods.includes(method)).length >= times;
  }

  private async payUndisturbed() {
    const { person, nextAmount } = this.stage;
    const units = nextAmount();
    await person.review(this.otherTab, units);
    await this.pressUntilBroadcast(this.otherTab, units);
    await until('a payment to settle', person.allSettled);
    await person.closeDialog(this.otherTab);
  }

  private async openPrompt() {
    const { person, wallet } = this.stage;
    const approve = wallet.holdPrompt();
    await until('the wallet’s prompt', async () => {
      await person.pressOn(this.tab);
      return dialog(this.tab).getByText('Waiting for your wallet').isVisible();
    });
    return approve;
  }

  /** The reload races the signature: the payment may be unsigned, only stored, or sent. */
  private async reloadWhileSigning() {
    const { node, person, nextAmount } = this.stage;
    await person.review(this.tab, nextAmount());
    (await this.openPrompt())();
    await this.tab.reload();
    await node.passEveryTimeout();
    await until('an interrupted payment to settle', person.allSettled);
  }

  private async signInBothTabs() {
    const approve = await this.openPrompt();
    await this.stage.person.awaitSimulation(this.otherTab);
    await this.stage.person.sign(this.otherTab);
    approve();
  }

  /** The app may simulate again just then, and the fault then meets that in place of the checks. */
  private async spoilChecks(units: bigint) {
    const { proxy, person } = this.stage;
    const hasEnded = async () =>
      this.wasBroadcast(units) || button(this.tab, 'Try again').isVisible();
    await person.awaitSimulation(this.tab);
    const [struck, isChecking] = ['abci_query', 'blockchain'].map((method) =>
      this.strikesFromNow(method),
    );
    await this.begin();
    await until('the fault to strike the checks', async () => {
      await person.sign(this.tab);
      return struck() && ((this.round.fault === 'delay' && isChecking()) || hasEnded());
    });
    await proxy.lift();
  }

  private async spoilBroadcast(held: Held) {
    const { node, proxy, person } = this.stage;
    const { fault, moment, twist } = this.round;
    const isLost = moment === 'the broadcast';
    // These two leave a broadcast alone, so a dropped connection comes with them.
    const spoilsOnlyReads = fault === 'lag' || fault === 'no-index';

    // While its broadcast is held, a transaction cannot settle before the fault has met its tracking.
    if (fault === 'restart' && !isLost) await held.forward();
    const struck = this.strikesFromNow(fault === 'restart' ? 'abci_query' : 'tx');
    await this.begin();
    await until('the fault to strike', struck);

    if (!isLost) await held.forward();
    if (moment === 'the tracking' || moment === 'the checks') held.answer(held.forward());
    else if (spoilsOnlyReads || (fault === 'restart' && !isLost)) held.answer(DROP);
    else held.answer(this.fault.spoil(held));

    if (twist === 'a reload while it is pending') await this.tab.reload();
    if (fault === 'delay' && moment === 'its reply') await held.abandoned;
    if (fault === 'restart') await proxy.lift();
    // Time passes for one that is in a block too: the app must not take its timeout for its fate.
    await node.passEveryTimeout();

    if (fault === 'no-index') await until('it to settle with no index', person.allSettled);
    else if (fault !== 'delay' && fault !== 'restart') {
      const askedAgain = this.strikesFromNow('tx', 2);
      await until('the tracking to ask again', () => askedAgain() || person.allSettled());
    }
    await proxy.lift();
  }
}
