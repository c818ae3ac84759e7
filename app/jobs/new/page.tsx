import { BuilderStart } from '@/components/jobs/builder/BuilderStart';
import { NewJobPage } from '@/components/jobs/NewJobPage';

export default function BuildJobPage() {
  return (
    <NewJobPage
      title="Build a job"
      about="Choose what to watch, when to act and what to do. All of it is public."
    >
      <BuilderStart />
    </NewJobPage>
  );
}
