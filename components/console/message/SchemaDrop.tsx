import { useState } from 'react';
import { FileDrop } from '@/components/ui/FileDrop';
import { readSchema, type ContractSchema } from '@/lib/console/schema/read-schema';

export default function SchemaDrop({ onSchema }: { onSchema: (schema: ContractSchema) => void }) {
  const [notes, setNotes] = useState(new Map<string, { text: string; isUsed: boolean }>());

  async function take(file: File) {
    const reading = await readSchema(file, file.name).catch(() => ({
      mistake: 'It could not be read.',
    }));
    const isUsed = 'schema' in reading;
    if (isUsed) onSchema(reading.schema);
    const text = isUsed
      ? `forms for ${Object.keys(reading.schema).join(', ')}.`
      : `not used. ${reading.mistake}`;
    setNotes((earlier) => new Map(earlier).set(file.name, { text, isUsed }));
  }

  return (
    <div>
      <FileDrop label="Drop or choose schema files" multiple onFile={(file) => void take(file)}>
        What <code>cargo schema</code> writes: one file for the contract, or one for each message.
        They stay in this tab.
      </FileDrop>
      <ul aria-live="polite" className="text-xs not-empty:mt-2">
        {[...notes].map(([name, { text, isUsed }]) => (
          <li key={name} className={`foreign ${isUsed ? 'text-muted' : 'text-bad'}`}>
            {name}: {text}
          </li>
        ))}
      </ul>
    </div>
  );
}
