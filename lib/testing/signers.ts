import { Secp256k1Wallet } from '@cosmjs/amino';
import { DirectSecp256k1Wallet } from '@cosmjs/proto-signing';
import { publishedKey } from '@/lib/wallet/built-in';

// CosmJS's wallets for phrases derive the key again for every signature. These do it once.

export const directSigner = async (mnemonic: string, prefix: string) =>
  DirectSecp256k1Wallet.fromKey(await publishedKey(mnemonic, 118), prefix);

export const aminoSigner = async (mnemonic: string, prefix: string) =>
  Secp256k1Wallet.fromKey(await publishedKey(mnemonic, 118), prefix);
