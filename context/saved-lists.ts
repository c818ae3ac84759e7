import type { SavedContracts } from '@/lib/overview/survey';
import { useSavedContracts } from './saved-contracts';

export function useAllSavedContracts(): SavedContracts {
  return {
    tokens: useSavedContracts('tokens').saved,
    collections: useSavedContracts('collections').saved,
    sales: useSavedContracts('sales').saved,
    controllers: useSavedContracts('controllers').saved,
    vestings: useSavedContracts('vestings').saved,
    accounts: useSavedContracts('accounts').saved,
  };
}
