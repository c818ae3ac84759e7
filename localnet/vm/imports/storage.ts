import type { Entry } from '../../store/store';
import type { Call, Imports } from '../host';
import { VmError } from '../vm-error';
import { joinSections } from './sections';

const MAX_KEY_BYTES = 64 * 1024;
/** What the store can hold after the longest prefix. */
const MAX_STORED_KEY_BYTES = 3_800;
const MAX_VALUE_BYTES = 128 * 1024;
const MAX_ITERATORS = 32_768;
const ORDER = { ascending: 1, descending: 2 };

/** The SDK's prices. It also charges for the prefix that it puts before a contract's keys. */
const GAS = { read: 1_000, readByte: 3, write: 2_000, writeByte: 30, remove: 1_000, step: 30 };
const PREFIX_BYTES = 33;

const sizeOf = (key: Uint8Array, value?: Uint8Array) =>
  PREFIX_BYTES + key.length + (value?.length ?? 0);

function checkWritable({ host }: Call): void {
  if (host.readOnly) throw new VmError('Must not call a writing storage function in this context.');
}

function step({ host, iterators }: Call, id: number): Entry | undefined {
  const iterator = iterators[id - 1];
  if (!iterator) throw new VmError(`Iterator ${id} does not exist`);
  const entry = iterator.next().value;
  const size = entry ? sizeOf(entry.key, entry.value) : 0;
  host.gas.consume(GAS.step + size * GAS.readByte, 'IterNextFlat');
  return entry;
}

const stepping = (part: keyof Entry) => (call: Call, id: number) => {
  const entry = step(call, id);
  return entry ? call.sandbox.give(entry[part]) : 0;
};

export const storageImports: Imports = {
  db_read({ host, sandbox }, keyPointer) {
    const key = sandbox.read(keyPointer, MAX_KEY_BYTES);
    const value = host.storage.get(key);
    host.gas.consume(GAS.read + sizeOf(key, value) * GAS.readByte, 'ReadFlat');
    return value ? sandbox.give(value) : 0;
  },

  db_write(call, keyPointer, valuePointer) {
    checkWritable(call);
    const key = call.sandbox.read(keyPointer, MAX_KEY_BYTES);
    const value = call.sandbox.read(valuePointer, MAX_VALUE_BYTES);
    if (key.length > MAX_STORED_KEY_BYTES) {
      throw new VmError(`Key too big. Got ${key.length} bytes, limit ${MAX_STORED_KEY_BYTES}`);
    }
    call.host.gas.consume(GAS.write + sizeOf(key, value) * GAS.writeByte, 'WritePerByte');
    call.host.storage.set(key, value);
  },

  db_remove(call, keyPointer) {
    checkWritable(call);
    call.host.gas.consume(GAS.remove, 'Delete');
    call.host.storage.delete(call.sandbox.read(keyPointer, MAX_KEY_BYTES));
  },

  db_scan({ host, sandbox, iterators }, start, end, order) {
    if (!Object.values(ORDER).includes(order)) throw new VmError(`Invalid order value ${order}`);
    if (iterators.length >= MAX_ITERATORS) {
      throw new VmError(`Reached iterator limit (${MAX_ITERATORS})`);
    }
    host.gas.consume(GAS.step, 'IterNextFlat');
    const bound = (pointer: number) => (pointer ? sandbox.read(pointer, MAX_KEY_BYTES) : undefined);
    const range = { start: bound(start), end: bound(end), reverse: order === ORDER.descending };
    return iterators.push(host.storage.range(range));
  },

  db_next(call, id) {
    // An empty key marks the end.
    const { key, value } = step(call, id) ?? { key: Uint8Array.of(), value: Uint8Array.of() };
    return call.sandbox.give(joinSections([key, value]));
  },

  db_next_key: stepping('key'),
  db_next_value: stepping('value'),
};
