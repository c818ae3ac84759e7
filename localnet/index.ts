export { startLocalnet, type Localnet, type LocalnetOptions } from './start';
export { StartError } from './start-error';
