import * as v from 'valibot';
import { expect, test } from 'vitest';
import { queryContract } from '@/lib/chain/contract';
import { CALLS } from '@/lib/mattr/api';
import { encodeCriteria } from '@/lib/notary/criteria';
import { toVerifier } from '@/lib/notary/messages';
import { EXPIRY_AND_REVOCATION, routeRequirements } from '@/lib/notary/route-messages';
import { builtInActor } from '@/lib/testing/actors';
import { testWorld } from '@/lib/testing/world';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { addressOf, startBridge } from './testing/bridge';
import { scan } from './testing/holder-wallet';
import { newIdentity } from './testing/identity';

const world = testWorld({ seeded: ['notary'] });

test('a route with the published key accepts the SD-JWT, until its logged serial is revoked', async () => {
  const { call, status, tenant, clock, logged } = await startBridge();
  clock.time = Date.now();
  const { verifier } = world.chain().contracts;
  const admin = await builtInActor(world.rpc(), 1);
  const route = { app_addr: admin.address, route_id: 1 };

  const { issuer, jwk } = (await status()).issuingKey;
  const requirements = routeRequirements({
    issuers: [{ name: issuer, x: jwk.x }],
    criteria: [
      { attribute: 'kyb_level', criterion: { number: { value: 2, operator: 'equal_to' } } },
      ...EXPIRY_AND_REVOCATION,
    ],
  });
  const register = { app_addr: admin.address, requests: [{ route_id: 1, requirements }] };
  await admin.send([toVerifier(verifier, admin.address, { register })]);

  const holder = newIdentity();
  const { link, ticket } = await call(CALLS.challenge, { address: addressOf(1) });
  await (await scan(link)).answer(holder, tenant.issue(holder.did));
  const { token } = await call(CALLS.outcome, { ticket });

  function checkFor(sender: string) {
    const binding = [{ attribute: 'wallet_address', criterion: { string: sender } }];
    const check = {
      ...route,
      presentation: toBase64(toUtf8(token)),
      additional_requirements: encodeCriteria(binding),
    };
    return queryContract(world.rpc(), verifier, { check }, v.unknown());
  }
  expect(await checkFor(addressOf(1))).toMatchObject({ success: true });
  expect((await checkFor(addressOf(2))).error).toBe('Criterion value failed: wallet_address');

  const { serial } = JSON.parse(logged[0].replace('MATTR issued', ''));
  const request = { route_id: 1, revoke: [serial], unrevoke: [] };
  const update_revocation_list = { app_addr: admin.address, request };
  await admin.send([toVerifier(verifier, admin.address, { update_revocation_list })]);
  expect((await checkFor(addressOf(1))).error).toBe(`IDX revoked: ${serial}`);
});
