export { createPoll } from './messages';
export type { Poll } from './poll';
export { listPolls, readPoll, readVote } from './queries';
export { recipe as pollsRecipe } from './recipe';
export { idMistake, optionMistakes } from './rules';
