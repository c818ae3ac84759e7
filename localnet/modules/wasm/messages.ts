import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { toBase64, toText } from '../../sdk/bytes';
import { fromWire } from '../../sdk/coins';
import { ChainError } from '../../sdk/errors';
import { defineMessage } from '../../sdk/router';
import { nextContractAddress, predictableAddress } from './addresses';
import { storeCode } from './codes';
import { WASM } from './errors';
import { execute, instantiate, migrate, setAdmin, type Creation } from './lifecycle';
import * as check from './validation';

/** For an address that has passed validation. */
const normal = (address: string) => address.toLowerCase();
const signer = ({ sender }: { sender: string }) => sender;
const inlineJson = (msg: Uint8Array): unknown => JSON.parse(toText(msg));

function creationOf(request: wasm.MsgInstantiateContract): Creation {
  const { sender, admin, funds } = request;
  return { ...request, sender: normal(sender), admin: normal(admin), funds: funds.map(fromWire) };
}

function creationAmino({ sender, admin, codeId, label, msg, funds }: wasm.MsgInstantiateContract) {
  const code_id = codeId.toString();
  return { sender, admin: admin || undefined, code_id, label, msg: inlineJson(msg), funds };
}

export const wasmMessages = [
  defineMessage({
    request: wasm.MsgStoreCode,
    response: wasm.MsgStoreCodeResponse,
    aminoName: 'wasm/MsgStoreCode',
    amino: ({ sender, wasmByteCode, instantiatePermission: access }) => ({
      sender,
      wasm_byte_code: toBase64(wasmByteCode),
      instantiate_permission: access && {
        // The SDK writes an enum as its number. CosmJS signs its name, which wasmd refuses too.
        permission: access.permission,
        addresses: access.addresses.length > 0 ? access.addresses : undefined,
      },
    }),
    signer,
    validate: check.checkUpload,
    run: (context, { sender, wasmByteCode, instantiatePermission }) =>
      storeCode(context, normal(sender), wasmByteCode, instantiatePermission),
  }),

  defineMessage({
    request: wasm.MsgInstantiateContract,
    response: wasm.MsgInstantiateContractResponse,
    aminoName: 'wasm/MsgInstantiateContract',
    amino: creationAmino,
    signer,
    validate: check.checkCreation,
    run: (context, request) =>
      instantiate(context, creationOf(request), () => nextContractAddress(context, request.codeId)),
  }),

  defineMessage({
    request: wasm.MsgInstantiateContract2,
    response: wasm.MsgInstantiateContract2Response,
    aminoName: 'wasm/MsgInstantiateContract2',
    amino: (request) => ({
      ...creationAmino(request),
      salt: toBase64(request.salt),
      fix_msg: request.fixMsg || undefined,
    }),
    signer,
    validate(request, prefix) {
      check.checkCreation(request, prefix);
      check.checkSalt(request.salt);
    },
    run: (context, request) =>
      instantiate(context, creationOf(request), ({ codeHash }) =>
        predictableAddress(context.prefix, codeHash, request),
      ),
  }),

  defineMessage({
    request: wasm.MsgExecuteContract,
    response: wasm.MsgExecuteContractResponse,
    aminoName: 'wasm/MsgExecuteContract',
    amino: ({ sender, contract, msg, funds }) => ({
      sender,
      contract,
      msg: inlineJson(msg),
      funds,
    }),
    signer,
    validate({ sender, contract, msg, funds }, prefix) {
      check.checkAddresses(prefix, { sender, contract });
      check.checkPayload(msg, funds);
    },
    run: (context, { sender, contract, msg, funds }) =>
      execute(context, normal(contract), {
        sender: normal(sender),
        msg,
        funds: funds.map(fromWire),
      }),
  }),

  defineMessage({
    request: wasm.MsgMigrateContract,
    response: wasm.MsgMigrateContractResponse,
    aminoName: 'wasm/MsgMigrateContract',
    amino: ({ sender, contract, codeId, msg }) => ({
      sender,
      contract,
      code_id: codeId.toString(),
      msg: inlineJson(msg),
    }),
    signer,
    validate({ sender, contract, codeId, msg }, prefix) {
      check.checkCodeId(codeId);
      check.checkAddresses(prefix, { sender, contract });
      check.checkPayload(msg);
    },
    run: (context, { sender, contract, codeId, msg }) =>
      migrate(context, { address: normal(contract), codeId }, normal(sender), msg),
  }),

  defineMessage({
    request: wasm.MsgUpdateAdmin,
    response: wasm.MsgUpdateAdminResponse,
    aminoName: 'wasm/MsgUpdateAdmin',
    amino: ({ sender, contract, newAdmin }) => ({ sender, contract, new_admin: newAdmin }),
    signer,
    validate({ sender, contract, newAdmin }, prefix) {
      check.checkAddresses(prefix, { sender, contract, 'new admin': newAdmin });
      if (normal(sender) === normal(newAdmin)) {
        throw new ChainError(WASM.invalid, 'new admin is the same as the old');
      }
    },
    run: (context, { sender, contract, newAdmin }) =>
      setAdmin(context, normal(contract), normal(sender), normal(newAdmin)),
  }),

  defineMessage({
    request: wasm.MsgClearAdmin,
    response: wasm.MsgClearAdminResponse,
    aminoName: 'wasm/MsgClearAdmin',
    amino: ({ sender, contract }) => ({ sender, contract }),
    signer,
    validate: ({ sender, contract }, prefix) => check.checkAddresses(prefix, { sender, contract }),
    run: (context, { sender, contract }) => setAdmin(context, normal(contract), normal(sender), ''),
  }),
];
