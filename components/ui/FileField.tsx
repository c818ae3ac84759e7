const PICKER =
  'file:mr-3 file:h-10 file:cursor-pointer file:rounded-lg file:border file:border-line file:px-4 file:font-medium file:text-ink hover:file:bg-sunken';

interface FileFieldProps {
  label: string;
  accept: string;
  onFile: (file: File) => void;
}

export function FileField({ label, accept, onFile }: FileFieldProps) {
  return (
    <label className="flex flex-col gap-1.5 font-medium">
      {label}
      <input
        type="file"
        accept={accept}
        className={`w-full min-w-0 rounded-lg font-normal text-muted ${PICKER}`}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // So that the same file can be chosen again once it has been corrected.
          target.value = '';
        }}
      />
    </label>
  );
}
