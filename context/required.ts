import { use, type Context } from 'react';

export function useRequired<Value>(context: Context<Value | undefined>): Value {
  const value = use(context);
  if (value === undefined) throw new Error('This hook was used outside <Providers>.');
  return value;
}
