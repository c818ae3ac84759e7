import {
  QueryDelegatorDelegationsRequest,
  QueryDelegatorDelegationsResponse,
} from 'cosmjs-types/cosmos/staking/v1beta1/query';
import { parseAddress } from '../../sdk/address';
import { defineQuery } from '../../sdk/router';

/** The chain has no validators to stake with, so nobody has a delegation. */
export const stakingQueries = [
  defineQuery(
    '/cosmos.staking.v1beta1.Query/DelegatorDelegations',
    QueryDelegatorDelegationsRequest,
    QueryDelegatorDelegationsResponse,
    ({ prefix }, { delegatorAddr }) => {
      parseAddress(prefix, delegatorAddr);
      return { delegationResponses: [], pagination: { nextKey: new Uint8Array(), total: 0n } };
    },
  ),
];
