import { useActivity } from '@/context/activity';
import { useNetwork } from '@/context/network';
import { doneTasks, hasChecklist, TASKS, type Task } from '@/lib/overview/checklist';

export const guidedPath = ({ href }: Task): string =>
  `${href}${href.includes('?') ? '&' : '?'}guide`;

/** Progress is read from Activity, so a task that was done some other way counts too. */
export function useTasks() {
  const { chain } = useNetwork();
  const done = doneTasks(useActivity().records, chain);
  return { applies: hasChecklist(chain), done, next: TASKS.find((task) => !done.includes(task)) };
}
