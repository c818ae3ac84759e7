import { existsSync } from 'node:fs';
import { tryRead } from '../checkout/run.js';
import { ScriptError } from '../checkout/script.js';

export const WASM_TARGET = 'wasm32-unknown-unknown';

const DEBIAN_PACKAGES = 'rustc-web cargo-web rust-web-src rust-web-llvm lld-22';
const DEBIAN = {
  cargo: '/usr/bin/cargo',
  rustc: '/usr/bin/rustc',
  args: ['-Zbuild-std=std,panic_abort'],
  env: { RUSTC: '/usr/bin/rustc', RUSTC_BOOTSTRAP: '1' },
};

/** @typedef {{ cargo: string, rustc: string, args: string[], env: Record<string, string> }} Toolchain */

/** @param {'clippy' | 'rustfmt'} [component] */
export function requireCargo(component) {
  if (tryRead('cargo', ['--version']) === undefined) {
    throw new ScriptError(
      'The contracts need Rust, and cargo is not on PATH. Install it from https://rustup.rs.',
    );
  }
  if (component && !tryRead('cargo', [component.replace('rust', ''), '--version'])) {
    throw new ScriptError(
      `${component} is missing. Get it with: rustup component add ${component}`,
    );
  }
}

/**
 * The Rust on PATH if it has the wasm target. Otherwise Debian's, which compiles the standard
 * library for that target from source.
 * @returns {Toolchain}
 */
export function findWasmToolchain() {
  const libraries = tryRead('rustc', ['--print=target-libdir', `--target=${WASM_TARGET}`]);
  if (libraries && existsSync(libraries)) {
    return { cargo: 'cargo', rustc: 'rustc', args: [], env: {} };
  }

  const sysroot = tryRead(DEBIAN.rustc, ['--print=sysroot']);
  const parts = [DEBIAN.cargo, '/usr/bin/rust-lld', `${sysroot}/lib/rustlib/src/rust/library`];
  if (sysroot && parts.every((part) => existsSync(part))) return DEBIAN;

  throw new ScriptError(
    [
      `Building bytecode needs Rust's ${WASM_TARGET} target. Get it with:`,
      `  rustup target add ${WASM_TARGET}`,
      'or, on Debian 12:',
      `  apt-get install ${DEBIAN_PACKAGES}`,
    ].join('\n'),
  );
}
