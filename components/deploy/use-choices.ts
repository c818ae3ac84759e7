import * as v from 'valibot';
import type { Chain } from '@/config/chain';
import { useNetwork } from '@/context/network';
import { useStored } from '@/context/stored';
import { parseAddress } from '@/lib/chain/address';
import type { Deployment } from '@/lib/deploy/plan';
import { DEFAULT_DEPLOYMENT_NAME, missingFeatures } from '@/lib/deploy/recipe';
import { FEATURES } from '@/lib/registry/recipes';
import { versioned } from '@/lib/storage/stored';

const choicesSchema = v.object({
  features: v.array(v.string()),
  admin: v.optional(v.picklist(['none', 'self', 'other'])),
  otherAdmin: v.string(),
  name: v.string(),
});
const format = versioned(1, choicesSchema);

export type Choices = v.InferOutput<typeof choicesSchema>;

/** Stored, because the same choices are what lets an interrupted deployment resume. */
export function useChoices() {
  const { id, chain, network } = useNetwork();
  const place = chain.chainId === network.chains[0].chainId ? id : `${id}/${chain.chainId}`;
  const [stored, setChoices] = useStored(`orrery/deployment/${place}`, format);
  const features = missingFeatures(FEATURES, chain).map(({ name }) => name);
  const choices = stored ?? { features, otherAdmin: '', name: DEFAULT_DEPLOYMENT_NAME };
  return [choices, (changes: Partial<Choices>) => setChoices({ ...choices, ...changes })] as const;
}

/** The deployment, or what is still to be chosen. */
export function deploymentOf(
  choices: Choices,
  chain: Chain,
  deployer: string,
): Deployment | string {
  const features = FEATURES.filter(({ name }) => choices.features.includes(name));
  const other = parseAddress(choices.otherAdmin, chain);
  const name = choices.name.trim();
  if (features.length === 0) return 'Choose a feature.';
  if (!choices.admin) return 'Choose the migration admin, or none.';
  if (name === '') return 'Give the deployment a name.';
  if (choices.admin !== 'other') {
    return { features, deployer, name, admin: choices.admin === 'self' ? deployer : undefined };
  }
  return other.kind === 'address'
    ? { features, deployer, name, admin: other.address }
    : 'Enter the admin’s address.';
}
