import { useId } from 'react';
import { Button, type ButtonProps } from './Button';

export type SubmitButtonProps = Omit<ButtonProps, 'disabled'> & {
  /** Disables the button, and is shown below it. */
  blockedBy?: string;
};

export function SubmitButton({ blockedBy, ...props }: SubmitButtonProps) {
  const reasonId = useId();
  return (
    <div className="flex flex-col gap-2">
      <Button
        type="submit"
        tone="primary"
        {...props}
        disabled={blockedBy !== undefined}
        aria-describedby={blockedBy && reasonId}
      />
      {blockedBy && (
        <p id={reasonId} className="text-center text-xs text-muted">
          {blockedBy}
        </p>
      )}
    </div>
  );
}
