import { lazy } from 'react';

export { BalanceList } from './BalanceList';

export const SendForm = lazy(() => import('./SendForm'));
