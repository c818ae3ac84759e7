import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromBase64, fromUtf8 } from '@/lib/text/bytes';
import { hostName } from './names';
import { cleanVersion, isHostName, nameMistake, versionMistake } from './rules';
import { meaningOf } from './story';
import { queryFromFields, queryFromJson } from './typed-query';

const HALLEY = {
  chainId: 'halley-1',
  bech32Prefix: 'halley',
  assets: [{ denom: 'uhal', symbol: 'HAL' }],
};

it('names a chain by its id without the last part', () => {
  const names = ['halley-1', 'halley-real-1', 'osmo-test-5', 'evmos_9001-2'].map((chainId) =>
    hostName({ chainId }),
  );
  expect(names.filter(isHostName)).toEqual(['halley', 'halley-real', 'osmo-test']);
});

it('takes any version that the client does, as people type it', () => {
  const number = fc.nat(2 ** 32 - 1);
  fc.assert(
    fc.property(fc.tuple(number, number, number), fc.constantFrom('', ' v'), (numbers, start) => {
      const typed = `${start}${numbers.join('.')} `;
      expect([versionMistake(typed), cleanVersion(typed)]).toEqual([undefined, numbers.join('.')]);
    }),
  );
  for (const typed of ['', 'latest', '1.0', '01.0.0', '1.0.0-rc1', '4294967296.0.0']) {
    expect(versionMistake(typed)).toMatch(/three numbers/);
  }
  expect([' Polls-2 ', 'a:b', ''].map((name) => nameMistake(name) === undefined)).toEqual([
    true,
    false,
    false,
  ]);
});

it('checks a query’s fields against the chain that will answer', () => {
  expect(queryFromFields('bank.supply', { denom: ' hal ' }, HALLEY)).toEqual({
    value: { bank: { supply: { denom: 'uhal' } } },
  });
  expect(queryFromFields('bank.all_balances', { address: 'x' }, HALLEY).mistake).toMatch(
    /^Address: .* start with halley1/,
  );
  const typed = { contract_addr: 'any', msg: '{ "id": 18446744073709551615 }' };
  const { msg } = queryFromFields('wasm.smart', typed, undefined).value.wasm.smart;
  expect(fromUtf8(fromBase64(msg))).toBe('{"id":18446744073709551615}');
});

it.each([
  ['{"bank":', /not JSON/],
  ['[]', /one key/],
  ['{"bank":{},"wasm":{}}', /one key/],
  ['{"wasm":{"code_info":{"code_id":9007199254740993}}}', /cannot be sent/],
  [`{"custom":"${'x'.repeat(4_096)}"}`, /over 4 KiB/],
])('refuses the bad query %#', (typed, mistake) => {
  expect(queryFromJson(typed).mistake).toMatch(mistake);
});

it('does not let another module’s message pass for someone’s vote', () => {
  const target_module = { namespace: 'a', name: 'b', version: 'latest' };
  const sent = {
    source: { address: 'other' },
    request: { action: { target_module, msg: btoa('{"vote":{"poll_id":"p","vote":"Yes"}}') } },
    callback_info: { id: 'vote', msg: btoa('{"sender":"someone"}') },
  };
  expect(meaningOf(sent, { contracts: { remotePolls: 'ours' } })).toEqual({
    title: 'A message to a:b latest',
  });
});
