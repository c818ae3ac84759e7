import { RoleHandover } from '@/components/lend/credit';
import { changeOwner } from '@/lib/credit/admin/messages';
import type { ToolProps } from './tool';

/** Those that this account holds or is offered. */
export function rolesOf({ world, pools, me }: ToolProps) {
  return [
    { title: 'Manager’s owner', contract: world.manager, ownership: world },
    { title: 'Pools’ owner', contract: world.swapper, ownership: pools },
  ].filter(({ ownership }) => ownership?.owner === me || ownership?.proposedOwner === me);
}

export function OwnerForms(props: ToolProps) {
  return rolesOf(props).map(({ title, contract, ownership }) => (
    <RoleHandover
      key={title}
      title={title}
      me={props.me}
      proposed={ownership?.proposedOwner}
      message={(update) => changeOwner(contract, props.me, update)}
    />
  ));
}
