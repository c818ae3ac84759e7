// Generated from the activity-proxy contract by `npm run contracts`. Do not edit.

export type InstantiateMsg = Record<string, never>;
export type MigrateMsg = Record<string, never>;
