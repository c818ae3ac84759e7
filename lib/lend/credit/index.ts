// What running credit accounts takes from lending. Only their owner's tools and their seed need it.

export { describeRole } from '../describe/roles';
export { ROLE_ERRORS } from '../errors';
export { DOLLAR_DENOM } from '../format';
export { setCreditLine, setPrice } from '../owner-messages';
