export { send, sendCoins } from './messages';
