import type { Recipe, RecipeContext } from '@/lib/deploy/recipe';
import type { InstantiateMsg } from './generated';

/** With no owner chosen, its creator owns it. */
export function accountRecipe(owner?: string): Recipe {
  const instantiateMsg = ({ deployer }: RecipeContext): InstantiateMsg => ({
    owner: owner ?? deployer,
  });
  return [
    { key: 'smartAccount', artifact: 'smart_account', label: 'Smart account', instantiateMsg },
  ];
}

export const recipe = accountRecipe();
