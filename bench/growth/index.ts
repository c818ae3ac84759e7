import type { Browser } from '@playwright/test';
import { join } from 'node:path';
import type { Result } from '../report';
import { activityGrowth } from './activity';
import { healthGrowth, invoiceGrowth } from './files';
import { networkGrowth } from './network';

/** Time and memory with ten times the usual data, against the usual. */
export async function* growth(browser: Browser, folder: string): AsyncGenerator<Result[]> {
  const data = { usual: join(folder, 'usual'), large: join(folder, 'large') };
  yield await networkGrowth(data);
  yield await activityGrowth(browser, data.usual);
  yield await invoiceGrowth(folder);
  yield await healthGrowth(folder);
}
