import { AddressField } from '@/components/chain/AddressField';
import { Choice, ChoiceGroup } from '@/components/ui/Choice';
import { TextField } from '@/components/ui/Field';
import { useNetwork } from '@/context/network';
import { ADMIN_POWERS, NO_ADMIN } from '@/lib/deploy/notes';
import { missingFeatures } from '@/lib/deploy/recipe';
import { FEATURES } from '@/lib/registry/recipes';
import { useChoices } from './use-choices';

const ADMINS = [
  { admin: 'none', label: 'Nobody' },
  { admin: 'self', label: 'My account' },
  { admin: 'other', label: 'Another address, such as a multisig or a DAO' },
] as const;

export function ChoicesForm() {
  const { chain } = useNetwork();
  const [choices, change] = useChoices();
  const missing = missingFeatures(FEATURES, chain);

  function toggle(name: string, chosen: boolean) {
    const others = choices.features.filter((feature) => feature !== name);
    change({ features: chosen ? [...others, name] : others });
  }

  return (
    <div className="flex flex-col gap-5">
      <ChoiceGroup label="Features">
        {missing.length < FEATURES.length && (
          <p className="text-muted">Deploying a feature again replaces it in this browser only.</p>
        )}
        <div className="grid gap-2 sm:grid-cols-2">
          {FEATURES.map((feature) => (
            <Choice
              key={feature.name}
              type="checkbox"
              name="feature"
              checked={choices.features.includes(feature.name)}
              onChange={(chosen) => toggle(feature.name, chosen)}
            >
              {feature.title}
              {!missing.includes(feature) && (
                <span className="block text-xs text-muted">Already on this chain</span>
              )}
            </Choice>
          ))}
        </div>
      </ChoiceGroup>
      <ChoiceGroup label="Migration admin">
        <p className="text-muted">{ADMIN_POWERS}</p>
        {ADMINS.map(({ admin, label }) => (
          <Choice
            key={admin}
            type="radio"
            name="admin"
            checked={choices.admin === admin}
            onChange={() => change({ admin })}
          >
            {label}
            {admin === 'none' && <span className="block text-xs text-muted">{NO_ADMIN}</span>}
          </Choice>
        ))}
        {choices.admin === 'other' && (
          <AddressField
            label="Admin’s address"
            value={choices.otherAdmin}
            onChange={(otherAdmin) => change({ otherAdmin })}
          />
        )}
      </ChoiceGroup>
      <TextField
        label="Deployment name"
        value={choices.name}
        onChange={(name) => change({ name })}
        hint="The same account, admin and name resume a deployment. Another name makes new contracts."
      />
    </div>
  );
}
