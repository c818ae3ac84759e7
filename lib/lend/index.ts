export { marketOf, type Bank, type Market } from './bank';
export { formatHealth, formatPercent, formatPrice, formatValue, roughAmount } from './format';
export type { Health } from './health';
export { healthAlerts } from './health-alert';
export { riskAt } from './risk';
export { apy, scalesAt } from './interest';
export { readPrice } from './oracle';
export { readAccount as readBankAccount } from './read-account';
export { readBank } from './read-bank';
