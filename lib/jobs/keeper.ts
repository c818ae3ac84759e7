import { formatAmount } from '@/lib/amount/format';
import { ProblemError, QueryError } from '@/lib/chain/errors';
import { identifyContract, type Contract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { logLine } from '@/lib/text/log-line';
import { errorText } from '@/lib/text/words';
import type { Message } from '@/lib/tx/message';
import type { ReadyReview } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import type { Wallet } from '@/lib/wallet/wallet';
import { externalValue } from './engine/evaluate';
import { JobMistake } from './engine/mistake';
import { externalsOf, readProgram, type Program } from './engine/program';
import type { Clock } from './engine/scope';
import type { ExternalRequest } from './engine/syntax';
import type { JobIndex } from './generated/jobs';
import { evaluateNow, readClock } from './live';
import { evictJob, executeJob } from './messages';
import { expiryOf, listJobs, mayExecute, type Job } from './queries';
import { readTerms } from './terms';

/** A job that keeps failing is passed over for twice as many rounds each time, up to this. */
const LONGEST_REST = 16;

/** Another executor was quicker, or the list was a block old. */
const OVERTAKEN = /Job not (due|active)|Job already ran/;

export interface KeeperOptions {
  rpc: Rpc;
  jobs: string;
  wallet: Wallet;
  /** The answer's text. */
  fetchExternal: (request: ExternalRequest) => Promise<string>;
  report: (line: string) => void;
}

interface Setting {
  contract: Contract;
  address: string;
  rewardDenom: string;
}

/** Executes the jobs that are due. Each goes its own way, so that none can hold up another. */
export class Keeper {
  private setting?: Setting;
  private readonly underway = new Map<string, Promise<void>>();
  private readonly troubles = new Map<string, { words: string; rest: number; left: number }>();
  private sending: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: KeeperOptions) {}

  /** Looks at every pending job once. It does not wait for other hosts, or for transactions. */
  async round(): Promise<void> {
    const setting = (this.setting ??= await this.readSetting());
    const clock = await readClock(this.options.rpc);
    const pending = new Set<string>();
    let after: JobIndex | undefined;
    do {
      const page = await this.page(after);
      for (const { id } of page.items) pending.add(id);
      await Promise.all(page.items.map((job) => this.attend(job, setting, clock)));
      after = page.next;
    } while (after);
    for (const id of this.troubles.keys()) if (!pending.has(id)) this.troubles.delete(id);
  }

  /** Resolves once all that the rounds so far have started is over. */
  async idle(): Promise<void> {
    await Promise.all(this.underway.values());
  }

  private async readSetting(): Promise<Setting> {
    const { rpc, jobs, wallet } = this.options;
    const contract = await identifyContract(rpc, 'jobs', jobs);
    const [{ address }, terms] = await Promise.all([
      wallet.account(rpc.chain),
      readTerms(rpc, jobs),
    ]);
    return { contract, address, rewardDenom: terms.fee_denom };
  }

  /** A page of very large jobs can be more than a node will answer. */
  private page(after: JobIndex | undefined) {
    const { rpc, jobs } = this.options;
    return listJobs(rpc, jobs, { status: 'pending', after }).catch((error: unknown) => {
      if (!(error instanceof QueryError)) throw error;
      return listJobs(rpc, jobs, { status: 'pending', after, limit: 1 });
    });
  }

  private async attend(job: Job, setting: Setting, clock: Clock): Promise<void> {
    const trouble = this.troubles.get(job.id);
    if (this.underway.has(job.id) || (trouble && trouble.left-- > 0)) return;

    const program = readProgram(job);
    const decision = this.decide(job, program, setting, clock);
    const work = decision
      .then(async (message) => {
        if (message) await this.send(job, message, setting);
        if (message)
          this.options.report(
            `Job ${job.id} ${clock.time >= expiryOf(job) ? 'has expired, and is closed' : 'is executed'}.`,
          );
        this.troubles.delete(job.id);
      })
      .catch((error: unknown) => this.note(job.id, error))
      .finally(() => this.underway.delete(job.id));
    this.underway.set(job.id, work);
    if (program && externalsOf(program).length === 0) await Promise.allSettled([decision]);
  }

  private async decide(job: Job, program: Program | undefined, setting: Setting, clock: Clock) {
    const { rpc, jobs, fetchExternal } = this.options;
    if (clock.time >= expiryOf(job)) return evictJob(jobs, setting.address, job.id);
    if (!mayExecute(job, setting.address)) return undefined;
    if (!program) throw new JobMistake('It cannot be read.');

    const inputs = new Map<string, string>();
    const { verdict } = await evaluateNow(
      rpc,
      jobs,
      program,
      async (variable, request) => {
        const input = externalValue(variable, request.selector, await fetchExternal(request));
        inputs.set(variable.name, input);
        return input;
      },
      Promise.resolve(clock),
    );
    if (!verdict.value) throw new JobMistake(verdict.mistake);
    const isDue = verdict.value.terminates || verdict.value.due !== undefined;
    return isDue ? executeJob(setting.contract, setting.address, job.id, inputs) : undefined;
  }

  /** One at a time, and only for a reward that covers the fee, so that no job can drain the keeper. */
  private send(job: Job, message: Message, { rewardDenom }: Setting): Promise<void> {
    const { rpc, wallet } = this.options;
    const approve = ({ draft: { fee } }: ReadyReview) => {
      if (fee.units > (fee.asset.denom === rewardDenom ? job.reward : 0n)) {
        throw new JobMistake(`Its reward does not cover the fee of ${formatAmount(fee)}.`);
      }
    };
    const sent = this.sending.then(async () =>
      (await unattendedSender(rpc, wallet, approve)).send([message]),
    );
    this.sending = sent.catch(() => undefined);
    return sent;
  }

  private note(id: string, error: unknown): void {
    if (error instanceof ProblemError && OVERTAKEN.test(error.problem.raw ?? '')) return;
    const words = logLine(errorText(error));
    const earlier = this.troubles.get(id);
    const rest = Math.min(2 * (earlier?.rest ?? 0) || 1, LONGEST_REST);
    this.troubles.set(id, { words, rest, left: rest });
    if (words !== earlier?.words) this.options.report(`Job ${id} is passed over. ${words}`);
  }
}
