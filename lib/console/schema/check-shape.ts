import { mayBeUnset, SchemaError, type Shape, type Slot } from './shape';

const MAX_FIELDS = 500;
const MAX_NESTING = 24;

function slotsOf(shape: Shape): Slot[] {
  if (shape.kind === 'object') return shape.fields;
  return shape.kind === 'tuple' ? shape.items : [];
}

/**
 * Visits every part once, so that no form can fail later. A type may contain itself wherever the
 * person decides to go deeper: in a list, an alternative or an optional field.
 */
export function checkShape(root: Shape): void {
  const counted = new Map<Shape, number>();

  /** How many fields an empty form of this shape has. */
  function fieldCount(shape: Shape, depth: number): number {
    if (depth > MAX_NESTING) {
      throw new SchemaError(`A type must contain itself, or is nested over ${MAX_NESTING} deep.`);
    }
    const count =
      counted.get(shape) ??
      slotsOf(shape).reduce(
        (sum, slot) => sum + 1 + (mayBeUnset(slot) ? 0 : fieldCount(slot.shape(), depth + 1)),
        0,
      );
    if (count > MAX_FIELDS) throw new SchemaError(`A form would have over ${MAX_FIELDS} fields.`);
    counted.set(shape, count);
    return count;
  }

  const reached = new Set([root]);
  for (const shape of reached) {
    fieldCount(shape, 0);
    for (const slot of shape.kind === 'list' ? [shape.item] : slotsOf(shape)) {
      reached.add(slot.shape());
    }
    if (shape.kind === 'choice') for (const option of shape.options) reached.add(option.shape);
  }
}
