import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { createJob } from '../messages';
import { readJob } from '../queries';
import { readTerms } from '../terms';

/** A new person on a test world that has jobs. */
export async function jobOwner(world, jobs = world.chain().contracts.jobs, rpc = world.rpc()) {
  const person = await world.person();
  const { send } = await unattendedSender(rpc, person.wallet);
  const usual = {
    name: 'A job',
    description: '',
    labels: [],
    reward: world.coins(100_000n),
    days: 30n,
  };
  const creation = async (job) =>
    createJob(jobs, person.address, await readTerms(rpc, jobs), { ...usual, ...job });

  return {
    ...person,
    send,
    creation,
    review: (message) => review(rpc, person.account, { messages: [message] }),
    /** Gives a way to read the job as it is then. */
    async create(job) {
      await send([await creation(job)]);
      const { state } = await queryContract(rpc, jobs, { query_state: {} }, v.any());
      const id = state.current_job_id;
      return Object.assign(() => readJob(rpc, jobs, id), { id });
    },
  };
}

export const rowsOf = ({ descriptions: [{ rows }] }) =>
  Object.fromEntries(rows.map((row) => [row.label, row.text ?? row.address ?? row.amount.units]));
