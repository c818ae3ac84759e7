import { expect, onTestFinished, test, vi } from 'vitest';
import { fetchChecksums, findArtifact } from './fetch-checksums';

test('a page fetches the checksums once, and again only after a failure', async () => {
  const fetch = vi
    .fn()
    .mockResolvedValueOnce(new Response('', { status: 503 }))
    .mockResolvedValueOnce(Response.json({ polls: 'not a list' }))
    .mockResolvedValueOnce(Response.json({ names: ['aa'], polls: ['bb', 'cc'] }));
  vi.stubGlobal('window', {}).stubGlobal('fetch', fetch);
  onTestFinished(() => void vi.unstubAllGlobals());

  await expect(fetchChecksums()).rejects.toThrow('/wasm/checksums.json answered HTTP 503.');
  await expect(fetchChecksums()).rejects.toThrow('Expected Array');
  const [first, second] = await Promise.all([fetchChecksums(), fetchChecksums()]);

  expect([findArtifact(first, 'cc'), findArtifact(second, 'c')]).toEqual(['polls', undefined]);
  expect(fetch).toHaveBeenCalledTimes(3);
});
