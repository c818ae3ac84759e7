export { ClaimList } from './ClaimList';
export { ImportForm } from './ImportForm';
export { KeepCredentialButton } from './KeepCredentialButton';
export { keep } from './use-vault';
export { WithVault, type OpenVault } from './WithVault';
