import type { Page } from '@playwright/test';
import { encode } from 'uqr';
import { pageWeight, WEIGHT_BUDGET_BYTES } from '@/bench/page-load';
import { scan } from '@/cli/server/mattr/testing/holder-wallet';
import {
  compactCredential,
  newIdentity,
  presentationOf,
  webCredential,
} from '@/cli/server/mattr/testing/identity';
import { expect } from './support/fixtures';
import { expectAccessible } from './support/guards';
import { test } from './support/mattr';
import { button, card, detail, openWithKeplr } from './support/steps';

// These tests can share a site, so together they stay within its 30 requests a minute.

const PATH = '/credentials/mattr';
const holder = newIdentity();
const stranger = newIdentity();

/** The link for a wallet app, once the QR code beside it is seen to hold the same. */
async function walletLink(page: Page, what: string): Promise<string> {
  const link = await page.getByRole('link', { name: `Open the ${what}` }).getAttribute('href');
  const code = page.getByRole('img', { name: `QR code of the ${what}` });
  const drawn = await code.locator('path').evaluate(
    (path, size) => {
      const line = Array.from({ length: size }, (_, index) => index + 0.5);
      return line.map((y) => line.map((x) => path.isPointInFill(new DOMPoint(x, y))));
    },
    Number((await code.getAttribute('viewBox')).split(' ')[2]),
  );
  expect(drawn).toEqual(encode(link, { border: 4 }).data);
  return link;
}

async function verify(page: Page, credential: string | object) {
  const text = typeof credential === 'string' ? credential : JSON.stringify(credential, null, 2);
  await page.getByLabel('Credential', { exact: true }).fill(text);
  await button(page, 'Verify').click();
}

test('an offer is claimed, verified and presented, and its SD-JWT is kept', async ({
  page,
  tenant,
  keplr,
}) => {
  const received: Promise<string>[] = [];
  page.on('requestfinished', (request) => {
    received.push(
      request
        .response()
        .then((response) => response.text())
        .catch(() => ''),
    );
  });
  await openWithKeplr(page, PATH);

  await button(page, 'Show the offer').click();
  const credential = tenant.claim(await walletLink(page, 'offer'), holder.did);

  await page.getByLabel('Or a credential file').setInputFiles({
    name: 'supplier.json',
    mimeType: 'application/json',
    buffer: Buffer.from(`\uFEFF${JSON.stringify({ credential })}\r\n`, 'utf16le'),
  });
  await expect(page.getByLabel('Credential', { exact: true })).toHaveValue(/SupplierCredential/);
  await button(page, 'Verify').click();
  const verified = card(page, 'Verify a credential');
  await expect(verified).toContainText('Verified, from a listed issuer');
  await expect(detail(verified, 'Subject')).toContainText(holder.did);

  await page.getByLabel('Credential id').fill(credential.id);
  await button(page, 'Check').click();
  await expect(card(page, 'Check revocation')).toContainText('Not revoked');
  await page.getByLabel('DID', { exact: true }).fill(tenant.issuer.did);
  await button(page, 'Resolve').click();
  await expect(card(page, 'Resolve a DID')).toContainText(tenant.issuer.keyId);
  await page.getByText('For a route’s admin').click();
  await expect(detail(page, 'Public key')).toContainText(tenant.issuerKey.jwk.x);

  await button(page, 'Request a presentation').click();
  await expect(detail(page, 'You vouch for')).toContainText(keplr.address);
  const { reason, answer } = await scan(await walletLink(page, 'request'));
  expect(reason).toContain(keplr.address);
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  expect(await answer(holder, credential)).toBe(200);
  const exchange = card(page, 'Get an SD-JWT');
  await expect(exchange).toContainText('Your SD-JWT is ready');
  await expect(detail(exchange, 'wallet_address')).toHaveText(keplr.address);
  await expect(exchange).not.toContainText('legal_name');

  const everything = (await Promise.all(received)).join();
  expect(everything).toContain(tenant.issuerKey.jwk.x);
  for (const secret of [tenant.clientSecret, tenant.issuerKey.jwk.d, ...tenant.tokens.keys()]) {
    expect(everything.includes(secret)).toBe(false);
  }

  await button(page, 'Keep in my credentials').click();
  await page.getByRole('link', { name: 'your credentials' }).click();
  await page.waitForURL('/credentials');
  await page.reload();
  const kept = page.getByRole('article', { name: 'Caller credential' });
  await expect(detail(kept, 'Issuer')).toHaveText(tenant.issuerKey.issuer);
  await expect(detail(kept, 'wallet_address')).toHaveText(keplr.address);
  await expect(detail(kept, 'role')).toHaveText('supplier');
});

test('no SD-JWT is issued for a presentation that proves too little', async ({
  page,
  tenant,
  keplr,
}) => {
  await openWithKeplr(page, PATH);
  const exchange = card(page, 'Get an SD-JWT');
  const copied = (label: string) => detail(page, label).getByRole('button').getAttribute('title');
  const revoked = tenant.issue(holder.did);
  tenant.revoke(revoked);

  await button(page, 'Request a presentation').click();
  await expect(detail(page, 'You vouch for')).toContainText(keplr.address);
  await page.getByText('Sign a presentation yourself').click();
  const first = { challenge: await copied('Challenge'), domain: await copied('Domain') };
  const field = page.getByLabel('Presentation', { exact: true });
  await field.fill(JSON.stringify(tenant.issue(holder.did)));
  await expect(exchange).toContainText('That is a credential, which anyone could have copied');
  await expect(button(page, 'Present')).toBeDisabled();

  await field.fill(JSON.stringify(presentationOf([holder], [revoked], first)));
  await button(page, 'Present').click();
  await expect(exchange.getByRole('alert')).toContainText('has been revoked');

  await button(page, 'Start a new request').click();
  await page.getByText('Sign a presentation yourself').click();
  await field.fill(JSON.stringify(presentationOf([holder], [tenant.issue(holder.did)], first)));
  await button(page, 'Present').click();
  await expect(exchange.getByRole('alert')).toContainText('answers another challenge');

  for (const [credential, cause] of [
    [webCredential(stranger, holder.did), 'issuer is not on this site’s list'],
    [tenant.issue(stranger.did), 'was not issued to the presenter'],
    [tenant.issue(holder.did, { expirationDate: '2024-06-01T00:00:00Z' }), 'has expired'],
  ]) {
    await button(page, 'Start a new request').click();
    await (await scan(await walletLink(page, 'request'))).answer(holder, credential);
    await expect(exchange.getByRole('alert')).toContainText(cause);
  }
  await expect(exchange.getByRole('button')).toHaveText(['Start a new request']);
});

test('with no wallet, credentials are checked and each failure is explained', async ({
  page,
  tenant,
  guards,
  site,
}) => {
  const weight = await pageWeight(page, site.url, { path: PATH, shows: /^Show the offer$/ });
  expect(weight).toBeLessThanOrEqual(WEIGHT_BUDGET_BYTES);

  const verdict = card(page, 'Verify a credential');
  const markup = '<img src=x alt=north>';
  const pass = compactCredential(tenant.issuer, 'CSC', { site: markup });
  await verify(page, pass.encoded.replace(/.{60}/g, '$&\n'));
  await expect(detail(verdict, 'site')).toHaveText(markup);

  await verify(page, webCredential(stranger, holder.did));
  await expect(verdict).toContainText('an issuer that this site does not list');
  await verify(page, { ...tenant.issue(holder.did), credentialSubject: { id: stranger.did } });
  await expect(verdict.getByRole('alert')).toContainText('failed verification');

  tenant.revoke(pass);
  await button(page, 'Compact').click();
  await page.getByLabel('Credential id').fill(pass.id);
  await button(page, 'Check').click();
  await expect(card(page, 'Check revocation').getByRole('alert')).toHaveText('Revoked');

  guards.expectFailedRequests();
  tenant.intercept = (_, response) => !!response.writeHead(503).end();
  await verify(page, pass.encoded);
  await expect(verdict.getByRole('alert')).toContainText('The MATTR tenant answered with HTTP 503');
  tenant.intercept = undefined;
  await button(page, 'Verify').click();
  await expect(verdict.getByRole('alert')).toContainText('has been revoked');
});
