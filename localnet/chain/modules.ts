import { authQueries } from '../modules/auth/queries';
import { bankMessages } from '../modules/bank/messages';
import { bankQueries } from '../modules/bank/queries';
import { stakingQueries } from '../modules/staking/queries';
import { wasmMessages } from '../modules/wasm/messages';
import { wasmQueries } from '../modules/wasm/queries';
import { Router } from '../sdk/router';
import { simulateQuery } from '../tx/simulate';

/** Every message and query that a chain knows. */
export const router = new Router(
  [...bankMessages, ...wasmMessages],
  [...authQueries, ...bankQueries, ...stakingQueries, ...wasmQueries, simulateQuery],
);
