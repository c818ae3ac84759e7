import { stat } from 'node:fs/promises';
import sharp from 'sharp';
import { expect } from '../support/fixtures';
import { test } from '../support/mattr';
import { urlOf } from '../support/routes';
import { connect } from '../support/steps';
import { SCENES } from './scenes';

const MOST_BYTES = 70_000;

for (const { image, path, account = 'Venus', height = 800, prepare, shows } of SCENES) {
  test(image, async ({ page, site }) => {
    await page.setViewportSize({ width: 1280, height });
    await page.goto(await urlOf(site.url, { path, shows }));
    await connect(page, account);
    await prepare?.(page, site);
    await expect(page.getByText(shows).first()).toBeVisible();
    await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);
    await page.mouse.move(0, 0);
    await page.evaluate(() => window.scrollTo(0, 0));

    const file = `docs/images/${image}.png`;
    const picture = await page.screenshot({ style: '* { outline: none !important }' });
    await sharp(picture).png({ colours: 256, dither: 0, compressionLevel: 9 }).toFile(file);
    expect((await stat(file)).size).toBeLessThan(MOST_BYTES);
  });
}
