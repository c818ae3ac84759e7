import { createWasmAminoConverters, wasmTypes } from '@cosmjs/cosmwasm';
import { Registry } from '@cosmjs/proto-signing';
import { AminoTypes, createDefaultAminoConverters, defaultRegistryTypes } from '@cosmjs/stargate';

/** Bank, staking, IBC and wasm messages, registered together for both ways of signing. */
export const registry = new Registry([...defaultRegistryTypes, ...wasmTypes]);

export const aminoTypes = new AminoTypes({
  ...createDefaultAminoConverters(),
  ...createWasmAminoConverters(),
});
