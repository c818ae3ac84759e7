import type { ContractCall, Describe, ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { oneOf } from '@/lib/tx/variants';
import { describeConfigurations } from './describe-configurations';
import { describeSettings } from './describe-settings';

export const describeAdmin: Describe<ContractCall> = oneOf(
  describeConfigurations,
  describeSettings,
);

export const ADMIN_ERRORS: readonly ErrorRule[] = [
  rule(
    /only the authority can make itself an admin/,
    'A configuration cannot be handed to the notary’s authority: it would look vouched for.',
    'Ask the authority to register one of its own.',
  ),
  rule(
    /Asset type not found/,
    'The notary has no such asset type.',
    'Choose one that its authority has named.',
  ),
  rule(
    /Invalid (setting|notary info|criteria)/,
    'The notary cannot accept this value.',
    'The details give the rule.',
  ),
];
