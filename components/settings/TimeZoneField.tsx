import { SelectField } from '@/components/ui/Field';
import { useTimeZone } from '@/context/stored';

export function TimeZoneField() {
  const [timeZone = '', setTimeZone] = useTimeZone();
  const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone')]);
  const own = new Intl.DateTimeFormat().resolvedOptions().timeZone;

  return (
    <SelectField
      label="Time zone"
      hint="It changes how times are shown. What is due is decided by the chain’s time."
      value={timeZone}
      onChange={(zone) => setTimeZone(zone || undefined)}
      options={[
        { value: '', label: `This browser’s (${own})` },
        ...[...zones].map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') })),
      ]}
    />
  );
}
