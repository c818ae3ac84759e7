import { pageWeight, WEIGHT_BUDGET_BYTES } from '@/bench/page-load';
import { expect, test } from './support/fixtures';
import { ROUTES } from './support/routes';

for (const route of ROUTES) {
  test(`${route.path} loads at most 200 kB of JavaScript`, async ({ page, site }) => {
    const bytes = await pageWeight(page, site.url, route);
    // React alone is more than this, so a smaller figure means that scripts were missed.
    expect(bytes).toBeGreaterThan(60_000);
    expect(bytes).toBeLessThanOrEqual(WEIGHT_BUDGET_BYTES);
  });
}
