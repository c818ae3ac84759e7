export interface LocalAccount {
  name: string;
  mnemonic: string;
}

/**
 * The accounts of the built-in wallet, funded on every local chain. These phrases are public, so
 * anything sent to them on a real chain can be taken by anyone. The first deploys the contracts.
 */
export const LOCAL_ACCOUNTS = [
  {
    name: 'Mercury',
    mnemonic: 'rifle female cotton carry helmet program vacuum intact record onion thank law',
  },
  {
    name: 'Venus',
    mnemonic: 'easy plate pear leg tuna letter enough guess miracle bounce upset cupboard',
  },
  {
    name: 'Jupiter',
    mnemonic:
      'settle squeeze depth essay curious envelope below maple thank network abuse scissors',
  },
  {
    name: 'Saturn',
    mnemonic: 'book silent leader buffalo rifle damage inmate play soap ripple surge sport',
  },
  {
    name: 'Neptune',
    mnemonic: 'bicycle harsh width unknown smile already rug ask news hole fade person',
  },
] as const satisfies readonly LocalAccount[];

/** Executes jobs on the local network. It is in no wallet, so nothing else uses its sequence. */
export const LOCAL_KEEPER: LocalAccount = {
  name: 'Keeper',
  mnemonic: 'area stable ritual grass gain drift change water broken curious hungry object',
};

/** They attest the local network's packets. Like the keeper, they are in no wallet. */
export const LOCAL_ATTESTATORS: readonly LocalAccount[] = [
  {
    name: 'Attestator 1',
    mnemonic: 'machine base gauge weekend eagle demise analyst opinion coast huge cram wear',
  },
  {
    name: 'Attestator 2',
    mnemonic: 'mean thunder useful stamp blanket rule vivid fun gloom practice scout naive',
  },
  {
    name: 'Attestator 3',
    mnemonic: 'hedgehog market camp student story north discover raw reform hole task panther',
  },
];
