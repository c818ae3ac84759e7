import { numbered, type Finder } from '@/lib/search/query';
import { jobPath, readJob } from './queries';

export const finder: Finder = {
  async text(text, { rpc }) {
    const [{ jobs }, id] = [rpc.chain.contracts, numbered(text, 'job')];
    const job = jobs && id && (await readJob(rpc, jobs, id));
    return job ? [{ kind: `Job ${job.id}`, title: job.name, href: jobPath(job.id) }] : [];
  },
};
