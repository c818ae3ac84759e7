import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { SelectField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { blank, blankOption, chosen, fits, MAX_ITEMS, withField } from '@/lib/console/schema/draft';
import { ownMistake } from '@/lib/console/schema/mistakes';
import { mayBeUnset, tagOf, type Shape, type Slot } from '@/lib/console/schema/shape';
import { own, type Json } from '@/lib/json/value';
import { ScalarField, type FieldProps } from './ScalarField';

type Value = Pick<FieldProps, 'value' | 'onChange'>;

const MAX_ABOUT = 300;

/** The first paragraph of a Rust doc comment. */
const brief = (about: string | undefined) => about?.split('\n\n')[0]?.slice(0, MAX_ABOUT);

const isGroup = ({ kind }: Shape) => ['object', 'tuple', 'list'].includes(kind);

function SlotField({ slot, label = slot.name, ...value }: Value & { slot: Slot; label?: string }) {
  const isOptional = mayBeUnset(slot);
  return (
    <ShapeField
      label={isOptional ? `${label} (optional)` : label}
      about={brief(slot.about)}
      isOptional={isOptional}
      shape={slot.shape()}
      {...value}
    />
  );
}

/** The fields of an object, or the items of a tuple or a list, with nothing around them. */
function Parts({ label, shape, value, onChange }: Value & { label: string; shape: Shape }) {
  if (shape.kind === 'object') {
    return shape.fields.map((slot) => (
      <SlotField
        key={slot.name}
        slot={slot}
        value={own(value, slot.name) ?? null}
        onChange={(part) => onChange(withField(value, slot, part))}
      />
    ));
  }
  const items = Array.isArray(value) ? value : [];
  const itemAt = (at: number) => ({
    value: items[at] ?? null,
    onChange: (part: Json) => onChange(items.map((item, other) => (other === at ? part : item))),
  });
  if (shape.kind === 'tuple') {
    return shape.items.map((slot, at) => <SlotField key={at} slot={slot} {...itemAt(at)} />);
  }
  if (shape.kind !== 'list') return null;
  const name = label.replace(' (optional)', '');
  return (
    <>
      {items.map((_, at) => (
        <div key={at} className="flex flex-col gap-2">
          <SlotField slot={shape.item} label={`${name} ${at + 1}`} {...itemAt(at)} />
          <Action onClick={() => onChange(items.filter((_, other) => other !== at))}>
            Remove {name} {at + 1}
          </Action>
        </div>
      ))}
      {items.length < MAX_ITEMS && (
        <Action onClick={() => onChange([...items, blank(shape.item.shape())])}>
          Add to {name}
        </Action>
      )}
    </>
  );
}

function Action({ onClick, children }: { onClick: () => void; children: ReactNode }) {
  return (
    <Button size="small" className="max-w-full self-start" onClick={onClick}>
      <span className="truncate">{children}</span>
    </Button>
  );
}

function GroupField(props: FieldProps) {
  const { label, about, isOptional, shape, value, onChange } = props;
  const name = label.replace(' (optional)', '');
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium foreign">{label}</legend>
      <div className="flex flex-col gap-3 border-l-2 pl-3">
        {about && <p className="text-xs foreign text-muted">{about}</p>}
        {value !== null && <Parts {...props} />}
        {value === null ? (
          <Action onClick={() => onChange(blank(shape))}>Include {name}</Action>
        ) : (
          isOptional && <Action onClick={() => onChange(null)}>Leave out {name}</Action>
        )}
      </div>
    </fieldset>
  );
}

/** What an alternative holds. A variant's name is in the select above, so it gets no heading. */
function Alternative({ label, shape, value, onChange }: Value & { label: string; shape: Shape }) {
  const tag = tagOf(shape);
  if (!tag) return <Unframed {...{ label, shape, value, onChange }} />;
  const inner = {
    value: own(value, tag.name) ?? null,
    onChange: (part: Json) => onChange(withField(value, tag, part)),
  };
  if (mayBeUnset(tag)) return <SlotField slot={tag} {...inner} />;
  return <Unframed label={tag.name} shape={tag.shape()} {...inner} />;
}

function ChoiceField({ label, about, isOptional, shape, value, onChange }: FieldProps<'choice'>) {
  const { options } = shape;
  const option = value === null ? undefined : chosen(options, value);
  return (
    <>
      <SelectField
        label={label}
        hint={brief(option?.about) ?? about}
        value={option ? String(options.indexOf(option)) : ''}
        options={[
          { value: '', label: isOptional ? 'Not set' : 'Choose…' },
          ...options.map((one, at) => ({ value: String(at), label: one.label })),
        ]}
        onChange={(at) => {
          const next = at === '' ? undefined : options[Number(at)];
          onChange(next ? blankOption(next) : null);
        }}
      />
      {option && <Alternative key={option.label} {...option} {...{ value, onChange }} />}
    </>
  );
}

function ShapeField(props: FieldProps) {
  const { label, shape, value, onChange } = props;
  if (value !== null && !fits(shape, value)) {
    return (
      <Notice tone="warn" title={`${label}: ${ownMistake(shape, value) ?? ''}`}>
        Edit it as JSON, or start it again.
        <Action onClick={() => onChange(blank(shape))}>Start again</Action>
      </Notice>
    );
  }
  if (shape.kind === 'constant') return null;
  if (shape.kind === 'choice') return <ChoiceField {...props} shape={shape} />;
  return isGroup(shape) ? <GroupField {...props} /> : <ScalarField {...props} />;
}

function Unframed(props: Value & { label: string; shape: Shape }) {
  const { shape, value } = props;
  if (isGroup(shape) && fits(shape, value)) return <Parts {...props} />;
  return <ShapeField {...props} isOptional={false} />;
}

export function RootField(props: Value & { shape: Shape }) {
  const { shape, value } = props;
  const isEmpty = shape.kind === 'object' && shape.fields.length === 0 && fits(shape, value);
  if (isEmpty) return <p className="text-muted">The message has no fields.</p>;
  return <Unframed label="Message" {...props} />;
}
