export interface Attribute {
  key: string;
  value: string;
}

export interface ChainEvent {
  type: string;
  attributes: Attribute[];
}

export function event(type: string, attributes: Record<string, string>): ChainEvent {
  return { type, attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })) };
}

/** The form in which a node reports events. Those of a simulation are not marked for its index. */
export function indexed(events: readonly ChainEvent[], index = true) {
  return events.map(({ type, attributes }) => ({
    type,
    attributes: attributes.map(({ key, value }) => ({ key, value, index })),
  }));
}
