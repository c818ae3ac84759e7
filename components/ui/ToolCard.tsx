import { useState, type ComponentType, type ReactNode } from 'react';
import { Card } from './Card';
import { Stack } from './Stack';
import { Tabs } from './Tabs';

interface ToolCardProps<Props> {
  title?: string;
  /** A tool applies unless it says otherwise. */
  tools: readonly (readonly [label: string, tool: ComponentType<Props>, applies?: boolean])[];
  /** Given to whichever tool is chosen. */
  props: Props;
  /** Stands in the card's place when no tool applies. */
  none?: ReactNode;
}

/** The forms that someone's roles allow, one at a time. */
export function ToolCard<Props extends object>({
  title = 'Your tools',
  tools,
  props,
  none,
}: ToolCardProps<Props>) {
  const offered = tools.filter(([, , applies = true]) => applies);
  const [chosen, setChosen] = useState<string>();
  const [value, Tool] = offered.find(([label]) => label === chosen) ?? offered[0] ?? [];
  if (!Tool) return none;
  return (
    <Card title={title}>
      <Stack>
        <Tabs
          label="Tool"
          tabs={offered.map(([label]) => ({ value: label, label }))}
          value={value}
          onChange={setChosen}
        />
        <Tool {...props} />
      </Stack>
    </Card>
  );
}
