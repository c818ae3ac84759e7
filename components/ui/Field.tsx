import clsx from 'clsx';
import { useId, useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';

const BOX =
  'flex min-h-10 min-w-0 items-center gap-2 rounded-lg border bg-surface outline-accent has-[:is(input,select,textarea):focus-visible]:outline-2';
// 16 px on a phone, where anything smaller makes Safari zoom in.
const CONTROL =
  'min-h-9.5 min-w-0 flex-1 rounded-lg bg-surface px-3 text-base outline-none sm:text-sm';

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: ReactNode;
  /** Stands inside the box, after the text. */
  suffix?: ReactNode;
}

interface ControlProps {
  id: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

function Field(props: FieldProps & { control: (props: ControlProps) => ReactNode }) {
  const { label, hint, error, suffix, control } = props;
  const id = useId();
  const noteId = `${id}-note`;
  return (
    <div className="flex min-w-0 flex-col">
      <label htmlFor={id} className="mb-1.5 font-medium">
        {label}
      </label>
      <div className={clsx(BOX, error ? 'border-bad' : 'border-edge', suffix && 'pr-1')}>
        {control({ id, className: CONTROL, 'aria-invalid': !!error, 'aria-describedby': noteId })}
        {suffix}
      </div>
      <div
        id={noteId}
        aria-live="polite"
        className={clsx('text-xs foreign not-empty:mt-1.5', error ? 'text-bad' : 'text-muted')}
      >
        {error ?? hint}
      </div>
    </div>
  );
}

interface Controlled {
  value: string;
  onChange: (value: string) => void;
}

export type TextFieldProps = FieldProps &
  Controlled &
  Pick<
    ComponentProps<'input'>,
    | 'type'
    | 'autoFocus'
    | 'min'
    | 'max'
    | 'placeholder'
    | 'inputMode'
    | 'spellCheck'
    | 'autoCapitalize'
    | 'onFocus'
    | 'onBlur'
    | 'onKeyDown'
  >;

export function TextField({ label, hint, error, suffix, onChange, ...input }: TextFieldProps) {
  const element = useRef<HTMLInputElement>(null);
  const isEdited = useRef(false);

  // A value can arrive between a click into the field and a paste, which must then replace it.
  useLayoutEffect(() => {
    if (!isEdited.current && element.current === document.activeElement) element.current?.select();
  }, [input.value]);

  return (
    <Field
      {...{ label, hint, error, suffix }}
      control={(control) => (
        <input
          autoComplete="off"
          {...input}
          {...control}
          ref={element}
          onFocus={(event) => {
            isEdited.current = false;
            input.onFocus?.(event);
          }}
          onChange={(event) => {
            isEdited.current = true;
            onChange(event.target.value);
          }}
        />
      )}
    />
  );
}

type TextAreaFieldProps = FieldProps & Controlled & { rows?: number };

export function TextAreaField({ value, onChange, rows = 16, ...field }: TextAreaFieldProps) {
  return (
    <Field
      {...field}
      control={(control) => (
        <textarea
          {...control}
          rows={rows}
          wrap="off"
          spellCheck={false}
          className={clsx(control.className, 'py-2 font-mono')}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    />
  );
}

type SelectFieldProps = FieldProps &
  Controlled & { options: readonly { value: string; label: string }[] };

export function SelectField({ value, onChange, options, ...field }: SelectFieldProps) {
  return (
    <Field
      {...field}
      control={(control) => (
        <select
          {...control}
          className={clsx(control.className, 'mr-2 w-0')}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    />
  );
}
