import { ROLES } from '@/lib/lend/bank';
import { changeRole } from '@/lib/lend/owner-messages';
import { RoleHandover } from './RoleHandover';
import type { ToolProps } from './tool';

export function RoleForms({ bank, me }: ToolProps) {
  return ROLES.filter(({ role }) => Object.values(bank.roles[role]).includes(me)).map(
    ({ role, title }) => (
      <RoleHandover
        key={role}
        title={title}
        me={me}
        proposed={bank.roles[role].proposed}
        message={(update) => changeRole(bank, role, me, update)}
      />
    ),
  );
}
