import binaryen from 'binaryen';

const DONE = '{"ok":{"messages":[],"attributes":[],"events":[]}}';

/** The bytecode of a contract that can be migrated to, and whose every execution burns all its gas. */
export function burnerBytecode(): Uint8Array {
  const parsed = binaryen.parseText(`(module
    (memory (export "memory") 1)
    (global $free (mut i32) (i32.const 1024))
    (data (i32.const 64) ${JSON.stringify(DONE)})
    (func (export "interface_version_8"))
    (func $region (param $at i32) (param $start i32) (param $size i32) (result i32)
      (i32.store (local.get $at) (local.get $start))
      (i32.store offset=4 (local.get $at) (local.get $size))
      (i32.store offset=8 (local.get $at) (local.get $size))
      (local.get $at))
    (func (export "allocate") (param $size i32) (result i32)
      (global.set $free (i32.add (global.get $free) (i32.const 8192)))
      (call $region (global.get $free) (i32.add (global.get $free) (i32.const 12)) (local.get $size)))
    (func (export "deallocate") (param i32))
    (func $done (export "migrate") (param i32 i32) (result i32)
      (call $region (i32.const 16) (i32.const 64) (i32.const ${DONE.length})))
    (func (export "instantiate") (param i32 i32 i32) (result i32)
      (call $done (i32.const 0) (i32.const 0)))
    (func (export "execute") (param i32 i32 i32) (result i32)
      (loop $again (br $again))
      (unreachable)))`);
  return parsed.emitBinary();
}
