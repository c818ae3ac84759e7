import { QueryView } from '@/components/chain/QueryView';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { useChainQuery } from '@/context/chain-query';
import { readDeclared, type Declared } from '@/lib/chain/declared';

function ModuleRows({ module }: { module: NonNullable<Declared['module']> }) {
  return (
    <>
      <Detail label="Abstract module">
        {module.module} {module.version}
      </Detail>
      <Detail label="Stored under">{module.key}</Detail>
      <Detail label="Dependencies">
        {module.dependencies.length === 0 && 'None'}
        {module.dependencies.map(({ id, version_req: versions }, position) => (
          <p key={position}>
            {id} {versions.join(', ') || 'of any version'}
          </p>
        ))}
      </Detail>
      {module.metadata && <Detail label="Metadata">{module.metadata}</Detail>}
    </>
  );
}

export function DeclaredCard({ address }: { address: string }) {
  const query = useChainQuery(['console', 'declared', address], (rpc) =>
    readDeclared(rpc, address),
  );
  return (
    <Card title="What it says of itself">
      <QueryView query={query} rows={2}>
        {({ cw2, module }) => (
          <Details>
            <Detail label="cw2 name">{cw2?.contract ?? 'None'}</Detail>
            {cw2 && <Detail label="cw2 version">{cw2.version}</Detail>}
            {module ? (
              <ModuleRows module={module} />
            ) : (
              <Detail label="Abstract module">None</Detail>
            )}
          </Details>
        )}
      </QueryView>
      <p className="mt-4 text-xs text-muted">
        A contract can claim any name. Only the checksum tells what its code is.
      </p>
    </Card>
  );
}
