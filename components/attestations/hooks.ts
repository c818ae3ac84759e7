import { useContractAddress } from '@/components/chain/RequireContract';
import { useChainQuery } from '@/context/chain-query';
import { readCommittee } from '@/lib/attestations/queries';

export const useAttestation = () => useContractAddress('attestation');

export function useCommittee() {
  const contract = useAttestation();
  return useChainQuery(['attestation', contract, 'committee'], (rpc) =>
    readCommittee(rpc, contract),
  );
}
