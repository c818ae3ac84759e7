import { describe } from 'vitest';
import { startLinkedTwins } from './linked';
import { accountTests } from './testing/ibc-accounts';
import { queryTests } from './testing/ibc-answers';
import { contractTests } from './testing/ibc-contracts';
import { stakingTests } from './testing/ibc-staking';
import { transferTests } from './testing/ibc-transfers';

const networks = await startLinkedTwins();

// The parts share the networks, in this order: the queries ask about what the transfers left.
describe('a transfer', () => transferTests(networks));
describe('a query', () => queryTests(networks));
describe('a contract', () => contractTests(networks));
describe('an interchain account', () => accountTests(networks));
describe('staking', () => stakingTests(networks));
